package app.reprise.cleanup.upgrade;

import app.reprise.audio.AudioException;
import app.reprise.audio.edit.TagFile;
import app.reprise.audio.io.ByteSource;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.support.RefusedException;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.util.Optional;

/** Gives a better file what the one that it replaces holds. */
final class UpgradeTags {
    private UpgradeTags() {}

    /** Its bytes with those tags; empty if it has them already. Throws if anything would be lost with the old file. */
    static Optional<ByteSource> of(TagFile better, Removal old, EngineAccess access, RemovalChecks checks)
            throws IOException {
        TagMerge merge = checks.carryRules()
                .mergeForUpgrade(
                        better.tags(),
                        (old.copy().isBlank()
                                        ? TagSet.EMPTY
                                        : access.tags(old.copy().path()))
                                .orElse(checks.libraries().tagsFor(old)),
                        old.heir().shift());
        RemovalChecks.refuseFor(old, merge.left());
        try {
            return merge.carries().isEmpty() ? Optional.empty() : Optional.of(better.with(merge.result()));
        } catch (AudioException e) {
            throw new RefusedException(Spared.Reason.UNWRITABLE_HEIR
                    .with(String.join(", ", merge.carries()), Causes.of(e).stored())
                    .asCause());
        }
    }
}
