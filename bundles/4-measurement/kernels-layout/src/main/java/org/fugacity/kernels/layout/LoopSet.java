package org.fugacity.kernels.layout;

/** The inner loops of one kind of kernel. */
public record LoopSet(Loops<float[]> singles, Loops<double[]> doubles, BlockLoops blocks) {}
