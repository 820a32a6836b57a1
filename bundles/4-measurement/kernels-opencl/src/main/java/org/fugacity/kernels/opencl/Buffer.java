package org.fugacity.kernels.opencl;

/** Memory on a device, until it or its owner is closed. */
final class Buffer implements AutoCloseable {
    private final DeviceMemory.Loan loan;

    Buffer(DeviceMemory.Owner owner, long handle, long bytes) {
        this.loan = new DeviceMemory.Loan(this, owner, handle, bytes);
    }

    DeviceMemory.Loan loan() {
        return loan;
    }

    long handle() {
        if (!loan.isOpen()) {
            throw new IllegalArgumentException("a field or its matrix was used after it had been closed");
        }
        return loan.handle;
    }

    @Override
    public void close() {
        loan.giveBack();
    }
}
