package app.reprise.testing;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.jimfs.AttributeProvider;
import com.google.common.jimfs.File;
import com.google.common.jimfs.FileLookup;
import java.nio.file.attribute.FileAttributeView;
import java.util.Map;

/** Gives Jimfs the raw attribute bits that Java's Windows file system has under {@code dos:attributes}. */
public final class WindowsAttributes extends AttributeProvider {
    public static final String BITS = "dos:attributes";
    public static final int REPARSE_POINT = 0x400;
    public static final int RECALL_ON_DATA_ACCESS = 0x400000;

    @Override
    public String name() {
        return "dos";
    }

    @Override
    public ImmutableSet<String> inherits() {
        return ImmutableSet.of("basic");
    }

    @Override
    public ImmutableSet<String> fixedAttributes() {
        return ImmutableSet.of("attributes", "readonly");
    }

    @Override
    public ImmutableMap<String, ?> defaultValues(Map<String, ?> given) {
        return ImmutableMap.of(BITS, 0, "dos:readonly", false);
    }

    @Override
    public Object get(File file, String attribute) {
        return file.getAttribute(name(), attribute);
    }

    @Override
    public void set(File file, String view, String attribute, Object value, boolean create) {
        file.setAttribute(name(), attribute, value);
    }

    @Override
    public Class<? extends FileAttributeView> viewType() {
        return View.class;
    }

    @Override
    public FileAttributeView view(FileLookup lookup, ImmutableMap<String, FileAttributeView> inherited) {
        return (View) this::name;
    }

    private interface View extends FileAttributeView {}
}
