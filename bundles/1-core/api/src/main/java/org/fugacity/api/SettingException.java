package org.fugacity.api;

/** A setting's value is impossible. The pipeline adds the file and the line of the key. */
public final class SettingException extends InputException {
    private final String key;

    /** The problem reads on from the key: "must be positive, not 0". */
    public SettingException(String key, String problem, String remedy) {
        super(key + " " + problem, remedy);
        this.key = key;
    }

    public String key() {
        return key;
    }
}
