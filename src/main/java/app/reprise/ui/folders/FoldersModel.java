package app.reprise.ui.folders;

import app.reprise.model.result.ScanResult;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.StoredSettings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The folders to scan, protect and exclude. */
public final class FoldersModel {
    private static final String FOLDERS = "window.folders";
    private static final String CHANGED = "window.foldersChanged";
    private static final Pattern GLOB_SYNTAX = Pattern.compile("[*?\\[\\]{}\\\\]");

    private final StoredSettings stored;
    private final Background inOrder;
    private final Background disk;
    private final ObjectProperty<List<Folder>> folders = new SimpleObjectProperty<>();
    private final ObjectProperty<Set<Path>> offline = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Instant> changed = new SimpleObjectProperty<>();

    /** @param disk for looking at the folders, which on a lost network share can hang */
    public FoldersModel(StoredSettings stored, Background inOrder, Background disk) {
        this.stored = stored;
        this.inOrder = inOrder;
        this.disk = disk;
        folders.set(stored.lines(FOLDERS).stream().map(Folder::parse).toList());
        changed.set(stored.get(CHANGED).map(Instant::parse).orElse(Instant.EPOCH));
    }

    public ObservableValue<List<Folder>> folders() {
        return folders;
    }

    public ObservableValue<Set<Path>> offline() {
        return offline;
    }

    /** When the user last changed the list. A result from before that may mark what is now protected. */
    public ObservableValue<Instant> changed() {
        return changed;
    }

    /** Adds those that are new. Dropping a protected folder or the library again leaves it that. */
    public void add(List<Path> paths) {
        resolve(paths, real -> change(with(real, Folder.Role.SCANNED, old -> old != Folder.Role.EXCLUDED)));
    }

    public void setRole(Path path, Folder.Role role) {
        resolve(List.of(path), real -> change(with(real, role, old -> false)));
    }

    /** In place of any other. */
    public void setLibrary(Path path) {
        resolve(
                List.of(path),
                real -> change(with(real, Folder.Role.LIBRARY, old -> false).stream()
                        .map(folder -> folder.role() == Folder.Role.LIBRARY && !real.contains(folder.path())
                                ? new Folder(folder.path(), Folder.Role.SCANNED)
                                : folder)
                        .toList()));
    }

    public void remove(Folder folder) {
        change(folders.get().stream().filter(other -> !other.equals(folder)).toList());
    }

    /** Lists the folders of a later scan from the command line too, as its result is what the window shows. */
    public void adopt(ScanResult result, List<Path> protectedFolders) {
        if (result.finished().isAfter(changed.get())) {
            save(with(result.roots(), Folder.Role.SCANNED, old -> old != Folder.Role.EXCLUDED));
            save(with(protectedFolders, Folder.Role.PROTECTED, old -> old == Folder.Role.LIBRARY));
        }
        checkOffline();
    }

    public void checkOffline() {
        List<Folder> listed = folders.get();
        disk.call(
                () -> listed.stream()
                        .map(Folder::path)
                        .filter(path -> !Files.exists(path))
                        .collect(Collectors.toSet()),
                offline::set);
    }

    public List<Path> roots() {
        return paths(role -> role != Folder.Role.EXCLUDED);
    }

    public List<Path> protectedFolders() {
        return paths(role -> role == Folder.Role.PROTECTED);
    }

    public List<Path> mainFolders() {
        return paths(role -> role == Folder.Role.LIBRARY);
    }

    /** Globs that match the excluded folders and nothing else, whatever their names hold. */
    public List<String> excludes() {
        return paths(role -> role == Folder.Role.EXCLUDED).stream()
                .map(path -> PathText.of(path).replace(File.separatorChar, '/'))
                .map(text -> GLOB_SYNTAX.matcher(text).replaceAll("\\\\$0"))
                .toList();
    }

    private List<Path> paths(Predicate<Folder.Role> wanted) {
        return folders.get().stream()
                .filter(folder -> wanted.test(folder.role()))
                .map(Folder::path)
                .toList();
    }

    private List<Folder> with(List<Path> paths, Folder.Role role, Predicate<Folder.Role> outranks) {
        Map<Path, Folder.Role> roles = new LinkedHashMap<>();
        folders.get().forEach(folder -> roles.put(folder.path(), folder.role()));
        paths.forEach(path -> roles.merge(path, role, (old, wanted) -> outranks.test(old) ? old : wanted));
        return roles.entrySet().stream()
                .map(entry -> new Folder(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void resolve(List<Path> paths, Consumer<List<Path>> then) {
        disk.call(() -> paths.stream().map(RealPath::of).toList(), then);
    }

    private void change(List<Folder> now) {
        Instant when = Instant.now();
        inOrder.run(() -> stored.put(CHANGED, when));
        save(now);
        changed.set(when);
        checkOffline();
    }

    private void save(List<Folder> now) {
        if (!now.equals(folders.get())) {
            folders.set(now);
            inOrder.run(() -> stored.putLines(FOLDERS, now.stream().map(Folder::line)));
        }
    }
}
