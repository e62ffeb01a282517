package app.reprise.model;

import java.util.List;

/**
 * One reason for a copy to stay.
 *
 * @param arguments the names and figures that its sentence takes
 */
public record Spared(Reason reason, List<String> arguments) {
    public enum Reason {
        PROTECTED(SpareCause.PROTECTED_FOLDER),
        UNMARKED(SpareCause.UNMARKED),
        SOUND(SpareCause.SOUND),
        NOT_COMPARED(SpareCause.SOUND),
        VIDEO(SpareCause.EXTRAS);

        private final SpareCause cause;

        Reason(SpareCause cause) {
            this.cause = cause;
        }

        public Spared with(String... arguments) {
            return new Spared(this, List.of(arguments));
        }
    }

    public SpareCause cause() {
        return reason.cause;
    }

    /** A lower-case phrase. */
    public String detail() {
        return Sentences.of(reason, arguments.toArray());
    }
}
