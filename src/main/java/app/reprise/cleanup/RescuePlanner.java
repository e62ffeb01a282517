package app.reprise.cleanup;

import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagWriter;
import app.reprise.model.Track;
import app.reprise.support.FileNames;
import app.reprise.support.WriteAccess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Works out which empty tags of the files to keep can be filled from their copies. */
final class RescuePlanner {
    private RescuePlanner() {}

    static List<TagRescue> plan(List<Plan.Step> steps, Scope scope, Consumer<Notice> warnings) {
        // A file marked by hand is another recording, and an identical one has nothing new.
        Map<Track, List<Track>> donors = steps.stream()
                .map(Plan.Step::removal)
                .filter(removal -> !removal.byHand()
                        && !removal.copy()
                                .content()
                                .hash()
                                .equals(removal.keep().content().hash()))
                .collect(Collectors.groupingBy(
                        Removal::keep, LinkedHashMap::new, Collectors.mapping(Removal::copy, Collectors.toList())));
        List<TagRescue> rescues = new ArrayList<>();
        donors.forEach((keep, copies) -> {
            TagRescue rescue = rescue(keep, copies);
            if (!rescue.donors().isEmpty()) {
                obstacle(keep, scope)
                        .ifPresentOrElse(
                                cause ->
                                        warnings.accept(new Notice(keep.path(), "its empty tags stay empty: " + cause)),
                                () -> rescues.add(rescue));
            }
        });
        return List.copyOf(rescues);
    }

    private static Optional<String> obstacle(Track keep, Scope scope) {
        if (scope.protects(keep)) {
            return Optional.of("it is in a protected folder");
        }
        if (!TagWriter.canWrite(FileNames.extension(keep.path()), keep.audio().codec())) {
            return Optional.of("Reprise cannot write tags in this format");
        }
        return WriteAccess.canReplace(keep.path()) ? Optional.empty() : Optional.of("it is read-only");
    }

    private static TagRescue rescue(Track keep, List<Track> copies) {
        Map<TagField, List<String>> filled = new HashMap<>(TagWriter.filled(keep.path(), keep.tags()));
        List<TagRescue.Fill> fills = new ArrayList<>();
        List<Track> fullestFirst = copies.stream()
                .sorted(Comparator.comparingInt(copy -> -copy.tags().filledFields()))
                .toList();
        for (Track copy : fullestFirst) {
            String album = filled.getOrDefault(TagField.ALBUM, List.of("")).get(0);
            boolean otherAlbum = !album.isEmpty()
                    && !copy.tags().album().isEmpty()
                    && !album.equalsIgnoreCase(copy.tags().album());
            TagWriter.filled(copy.path(), copy.tags()).forEach((field, values) -> {
                if (!(otherAlbum && field.isPosition()) && filled.putIfAbsent(field, values) == null) {
                    fills.add(new TagRescue.Fill(field, values, copy.path()));
                }
            });
        }
        Optional<Path> cover = fullestFirst.stream()
                .filter(copy -> copy.tags().hasCover() && !keep.tags().hasCover())
                .map(Track::path)
                .findFirst();
        return new TagRescue(keep, List.copyOf(fills), cover.orElse(null));
    }
}
