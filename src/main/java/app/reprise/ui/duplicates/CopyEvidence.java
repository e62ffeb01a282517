package app.reprise.ui.duplicates;

import app.reprise.model.need.Spared;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.track.Track;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.GroupEntry;
import java.util.stream.Collectors;

/** Says why a copy stays, or else what makes it the lesser one. Files are called by the numbers on their cards. */
final class CopyEvidence {
    private CopyEvidence() {}

    static String of(GroupEntry entry, Track track) {
        Group group = entry.group();
        if (!entry.copies().contains(track) || entry.keeps(track)) {
            return "";
        }
        GroupMember member = group.member(track.path());
        String sound = EngineText.of(member.shortcomings(), name(entry, group.keep()), name(entry, track));
        String needs = member.needs().stream()
                .map(need -> need.reason() == Spared.Reason.SOUND ? sound : EngineText.of(need))
                .collect(Collectors.joining("; "));
        CopyRole role = group.roleOf(member);
        if (needs.isEmpty() || (role != CopyRole.SPARED && role != CopyRole.COPY)) {
            return sound.isEmpty() ? "" : Notices.sentence(sound);
        }
        return Notices.sentence(Text.get(role == CopyRole.SPARED ? "copy.spared" : "copy.overruled", needs));
    }

    private static String name(GroupEntry entry, Track track) {
        return Text.get("duplicates.file", entry.copies().indexOf(track) + 1);
    }
}
