package app.reprise.cleanup.plan;

import java.nio.file.Path;
import java.util.List;

/**
 * What a clean-up does besides taking the copies.
 *
 * @param rescueTags whether heirs are given tags; if not, a copy that has any to give stays
 * @param removeLeftovers whether folders go that are left empty, or with only covers and logs
 * @param alsoProtected folders to protect besides those that the scan did
 * @param relink whether other programs' entries follow their files; if not, a file that has one stays
 */
public record PlanOptions(
        boolean rescueTags, boolean removeLeftovers, List<Path> alsoProtected, List<Upgrade> upgrades, boolean relink) {
    public PlanOptions(boolean rescueTags, boolean removeLeftovers, List<Path> alsoProtected, List<Upgrade> upgrades) {
        this(rescueTags, removeLeftovers, alsoProtected, upgrades, true);
    }

    public PlanOptions(boolean rescueTags, boolean removeLeftovers, List<Path> alsoProtected) {
        this(rescueTags, removeLeftovers, alsoProtected, List.of());
    }
}
