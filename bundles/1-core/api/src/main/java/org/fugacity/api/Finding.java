package org.fugacity.api;

/**
 * Something that limits a run's results, stated by the code that knows it. The report gathers those of one title.
 *
 * @param advice what it means for the results, and what helps
 * @param where the ensemble, table or input that it concerns
 */
public record Finding(String title, String advice, String where) {}
