package org.fugacity.report.page;

import java.util.List;

/**
 * A reason to distrust the results.
 *
 * @param advice what it means and what helps
 * @param cases where it was found
 */
record Doubt(String title, String advice, List<String> cases) {
    private static final int MOST_NAMED = 30;

    String where() {
        int named = Math.min(MOST_NAMED, cases.size());
        return String.join(", ", cases.subList(0, named))
                + (named < cases.size() ? " and " + (cases.size() - named) + " more" : "");
    }
}
