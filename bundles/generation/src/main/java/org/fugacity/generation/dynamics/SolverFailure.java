package org.fugacity.generation.dynamics;

/** A trajectory cannot be finished. The stream adds where it stopped. */
public final class SolverFailure extends RuntimeException {
    private final String remedy;

    SolverFailure(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
