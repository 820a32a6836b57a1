package org.fugacity.report.page;

import java.util.List;

/**
 * A reason to distrust the results.
 *
 * @param advice what it means and what helps
 * @param cases where it was found
 */
record Doubt(String title, String advice, List<String> cases) {}
