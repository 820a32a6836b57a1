package org.fugacity.pipeline.results;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fugacity.api.Finding;
import org.fugacity.api.Notices;

/** Passes a run's notices on, each once, and keeps them for run.json and the report. Thread-safe. */
public final class NoticeLog implements Notices {
    private final Notices listener;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Set<Finding> findings = Collections.synchronizedSet(new LinkedHashSet<>());

    public NoticeLog(Notices listener) {
        this.listener = listener;
    }

    @Override
    public void warn(String message) {
        if (warnings.add(message)) {
            listener.warn(message);
        }
    }

    @Override
    public void note(String message) {
        if (notes.add(message)) {
            listener.note(message);
        }
    }

    @Override
    public void finding(Finding finding) {
        findings.add(finding);
    }

    /** For what nobody asked about: its notes are kept, but not passed on. */
    Notices aside() {
        return new Notices() {
            @Override
            public void warn(String message) {
                NoticeLog.this.warn(message);
            }

            @Override
            public void note(String message) {
                notes.add(message);
            }

            @Override
            public void finding(Finding finding) {
                findings.add(finding);
            }
        };
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
