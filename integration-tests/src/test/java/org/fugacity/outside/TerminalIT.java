package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The shell and the progress bar in a real terminal, which tmux provides. */
class TerminalIT extends WithSamples {
    private static final String PROMPT = "fugacity>";

    @BeforeEach
    void openTerminal() {
        assumeTrue(hasTmux(), "skipped: tmux is not installed");
        tmux("new-session", "-d", "-x", "160", "-y", "60", "env", "HOME=" + folder, "PS1=ready ", "bash", "--norc")
                .succeeds();
        see("ready");
    }

    @AfterEach
    void closeTerminal() {
        if (hasTmux()) {
            tmux("kill-server");
        }
    }

    @Test
    @Tag("long")
    void aUserCompletesStartsWatchesSwapsAndReadsTheEquationOfState() {
        keys("'" + fugacity.executable() + "' shell; echo status $?", "Enter");
        see(PROMPT);

        keys("start sm", "Tab");
        see("start small\\.yaml");
        keys(" out --thr", "Tab", "1 --set " + Samples.ENDLESS, "Enter", "wait --units 1", "Enter");
        see("(?s)measuring.*measuring.*" + PROMPT + "\\s*$");

        keys("C-l", "use sol", "Tab", "di", "Tab");
        see("use solver direct");
        keys("Enter", "wait", "Enter");
        see("\\[[#-]+\\] \\d+%");
        keys("C-c");
        see(PROMPT + "\\s*$");
        keys("C-l", "stat", "Tab", "Enter");
        see("out +measuring");
        // Of three more units, at most one began before the swap.
        keys("wait --units " + (measured() + 3), "Enter", "cancel", "Enter");
        see("out +cancelled");

        keys(
                "run small.yaml out --set estimator.sources=" + 16 * measured(),
                "Enter",
                "eos --columns mu_light,delta_pressure",
                "Enter");
        see("mu_light +delta_pressure\\s+0\\.2 +-?\\d\\.\\d+\\(\\d+\\)");
        assertEquals(Set.of("cg", "direct"), results("out").values("work", "solver"));

        see(PROMPT + "\\s*$");
        keys("Up");
        see(PROMPT + " eos --columns \\S+\\s*$");
        keys("C-u", "C-d");
        see("status 0");
    }

    @Test
    void runDrawsABarWithTheTimeLeftAndCtrlCSaves() {
        keys("'" + fugacity.executable() + "' run small.yaml --set " + Samples.ENDLESS + "; echo", "Enter");
        see("\\[[#-]+\\] \\d+%, \\d+/\\d+ units, [\\d:]+ left");
        keys("C-c");
        see("(?s)Interrupted.*ready");
        assertFalse(screen().contains(" left"), screen());
    }

    /** In the last status on the screen. */
    private long measured() {
        return Pattern.compile("out +[a-z]+ +(\\d+)")
                .matcher(screen())
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .max()
                .orElseThrow();
    }

    private void keys(String... keys) {
        tmux(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray(String[]::new))
                .succeeds();
    }

    private void see(String pattern) {
        Wait.until(() -> Pattern.compile(pattern).matcher(screen()).find(), () -> pattern + " on\n" + screen());
    }

    private String screen() {
        return tmux("capture-pane", "-p").out();
    }

    /** On a server of this test's own. */
    private Outcome tmux(String... arguments) {
        return Running.tool(
                folder,
                Stream.concat(Stream.of("tmux", "-f", "/dev/null", "-S", "tmux.socket"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private boolean hasTmux() {
        return Running.tool(folder, "bash", "-c", "command -v tmux").status() == 0;
    }
}
