package org.fugacity.reduction;

/** The total orders at which a series can have terms, both ends included. */
record Orders(int lowest, int highest) {
    /** Of a series that is zero: it begins beyond any order. */
    static final Orders NONE = new Orders(100, 0);

    boolean has(int order) {
        return order >= lowest && order <= highest;
    }

    Orders including(int order) {
        return new Orders(Math.min(lowest, order), Math.max(highest, order));
    }

    /** Of the product. */
    Orders times(Orders other) {
        return new Orders(lowest + other.lowest, highest + other.highest);
    }

    /** Of the k-th power. */
    Orders power(int k) {
        return new Orders(k * lowest, k * highest);
    }
}
