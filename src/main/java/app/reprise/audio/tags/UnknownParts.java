package app.reprise.audio.tags;

import static app.reprise.audio.tags.SamplerChunks.isNonZero;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.Chunk;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jaudiotagger.tag.id3.AbstractID3v2Frame;
import org.jaudiotagger.tag.id3.framebody.FrameBodyGEOB;
import org.jaudiotagger.tag.id3.framebody.FrameBodyPRIV;

/** Lists the chunks, blocks, atoms, frames and fields that are harmless to lose or are read elsewhere, and reports all others. */
final class UnknownParts {
    private static final int MOST_BYTES = 1 << 20;

    /** A longer text is somebody's notes, or a program's data. */
    private static final int LONGEST_PLAIN_TEXT = 250;

    private static final Pattern LONG_AND_HARMLESS = Pattern.compile(
            "id3v2_priv\\..*|itun(smpb|norm|movi|es_cddb_.*)|acoustid[ _]fingerprint|musicmagic.*|fingerprint|cdtoc|log(file)?"
                    + "|coding_history|metadata_block_picture|coverart|musicbrainz.*|accuraterip.*|ctdb.*");

    /** These say how the samples must be played. */
    private static final Pattern SIGNAL_FLAG = Pattern.compile("pre.?emphasis|hdcd|mqaencoder");

    private static final Pattern CHUNK =
            Pattern.compile("fmt |data|fact|ds64|LIST|(?i:id3 |junk|pad )|FLLR|PEAK|levl|DISP|LGWV|ResU|smpl|acid|cue "
                    + "|COMM|SSND|FVER|NAME|AUTH|ANNO|COMT|CHAN|\\(c\\) |MARK|INST|basc");

    private static final int BEXT_TIME_REFERENCE = 338;

    private static final int FLAC_APPLICATION = 2;
    private static final int FLAC_CUE_SHEET = 5;
    private static final int FLAC_LAST_KNOWN = 6;

    private static final Pattern ATOM = Pattern.compile(
            "ftyp|mdat|free|skip|wide|moof|mfra|sidx|styp|mvhd|trak|iods|mvex|meta|chpl|Xtra|titl|auth|perf|gnre|dscp|albm|yrrc|cprt|name"
                    + "|©...|aART|covr|trkn|disk|cpil|pgap|pcst|tmpo|rtng|rate|stik|hdvd|shwm|so(nm|ar|aa|al|co|sn)|desc|ldes|catg|keyw|purl|egid"
                    + "|(ap|at|cn|cm|ge|pl|sf|ak)ID|purd|ownr|xid |flvr|tv(sh|en|nn|sn|es)|----");

    /** Of ID3v2.3 and 2.4, and then of 2.2. */
    private static final Pattern FRAME = Pattern.compile(
            "[TW]...?|COMM|USLT|SYLT|APIC|POPM|PCNT|CHAP|CTOC|UFID|MCDI|RVA[2D]|RGAD|XRVA"
                    + "|NCON|IPLS|PCST|GRP1|MVNM|MVIN|XSO[APT]|XDOR|MLLT|ASPI|SEEK|USER|OWNE|COM|ULT|SLT|PIC|POP|CNT|UFI|MCI|RVA|IPL|PCS|GP1");

    /** Media players' identifiers and loudness values, and stores' receipts. */
    private static final Pattern PRIVATE_OWNER = Pattern.compile(
            "WM/.*|Zune.*|AverageLevel|PeakValue|www\\.amazon\\.com|Google/.*|com\\.apple\\.streaming\\..*|TRAKTOR4");

    private UnknownParts() {}

    /** @param key in lower case */
    static boolean isUnknownText(String key, String value) {
        return SIGNAL_FLAG.matcher(key).matches()
                ? !value.strip().matches("(?i)0|no|false|off")
                : value.length() > LONGEST_PLAIN_TEXT
                        && !LONG_AND_HARMLESS.matcher(key).matches();
    }

    /** @param file without the tags before it */
    static void read(ByteSource file, String demuxer, ExtrasCollector into) throws AudioException {
        switch (demuxer) {
            case "wav" -> addChunks(file, Chunk.Form.RIFF, into);
            case "aiff" -> addChunks(file, Chunk.Form.AIFF, into);
            case "flac" -> addFlacBlocks(file, into);
            case "mov" -> addAtoms(file, Mp4Atom.root(file), into);
            default -> {}
        }
    }

    private static void addChunks(ByteSource file, Chunk.Form form, ExtrasCollector into) throws AudioException {
        for (Chunk chunk : form.chunksOf(file)) {
            // After a chunk with a wrong length, sound or a trailing tag would be taken for one.
            if (!chunk.id().matches("[ -~]{4}") || chunk.body() + chunk.length() > file.size()) {
                return;
            }
            if (!CHUNK.matcher(chunk.id()).matches()) {
                byte[] body = bytes(file, chunk.body(), chunk.body() + chunk.length());
                // Without a time code, a broadcast header is an encoder's note.
                boolean filled = chunk.id().equals("bext")
                        ? isNonZero(body, BEXT_TIME_REFERENCE, Long.BYTES) || isNonZero(body, 0, 1)
                        : isNonZero(body, 0, body.length);
                if (filled) {
                    into.addUnknown(chunk.id(), body);
                }
            }
        }
    }

    private static void addFlacBlocks(ByteSource file, ExtrasCollector into) throws AudioException {
        long at = Integer.BYTES;
        for (boolean last = false; !last && at + Integer.BYTES <= file.size(); ) {
            int header = file.peek(at, Integer.BYTES).getInt(0);
            int type = header >>> 24 & 0x7f;
            long end = at + Integer.BYTES + (header & 0xffffff);
            if (type == FLAC_APPLICATION || type == FLAC_CUE_SHEET || type > FLAC_LAST_KNOWN) {
                String name = type == FLAC_APPLICATION
                        ? "APPLICATION"
                        : type == FLAC_CUE_SHEET ? "CUESHEET" : "block-" + type;
                into.addUnknown(name, bytes(file, at + Integer.BYTES, end));
            }
            last = header < 0;
            at = end;
        }
    }

    private static void addAtoms(ByteSource file, Mp4Atom parent, ExtrasCollector into) throws AudioException {
        List<Mp4Atom> children;
        try {
            children = parent.children(file);
        } catch (AudioException e) {
            if (!e.isLasting()) {
                throw e;
            }
            into.addUnknown(parent.type() + "-atoms", bytes(file, parent.body(), parent.end()));
            return;
        }
        for (Mp4Atom atom : children) {
            String path = parent.type() + "/" + atom.type();
            if (List.of("/moov", "moov/udta", "udta/meta", "meta/ilst").contains(path)) {
                addAtoms(file, atom, into);
            } else if (atom.end() <= file.size() && isUnknown(file, atom, path)) {
                into.addUnknown(atom.tagName(file), bytes(file, atom.body(), atom.end()));
            }
        }
    }

    private static boolean isUnknown(ByteSource file, Mp4Atom atom, String path) throws AudioException {
        if (path.equals("ilst/----")) {
            return atom.texts(file).isEmpty() && !atom.tagName(file).matches("(?i)Encoding Params|tool|iTun.*");
        }
        // With a list of keys, the items go by number, and FFmpeg reads them as fields.
        return !ATOM.matcher(atom.type()).matches() && !path.matches("meta/(hdlr|keys)|(?s:ilst/\0...)");
    }

    static void addFrame(AbstractID3v2Frame frame, ExtrasCollector into) {
        String name = frame.getIdentifier();
        boolean known = FRAME.matcher(name).matches();
        if (frame.getBody() instanceof FrameBodyPRIV own) {
            known = PRIVATE_OWNER.matcher(own.getOwner()).matches();
            name += "-" + own.getOwner();
        } else if (frame.getBody() instanceof FrameBodyGEOB object) {
            // Serato works its overview and analysis out again.
            known = ExtrasCollector.isDjField(object.getDescription())
                    || object.getDescription().matches("Serato (Overview|Analysis|Autotags|Offsets_)");
            name += "-" + object.getDescription();
        }
        if (!known) {
            into.addUnknown(
                    name, JaudiotaggerAdapter.attempt(frame::getRawContent).orElse(new byte[0]));
        }
    }

    static void addApeItem(ApeTag.Item item, ExtrasCollector into) {
        if (!item.isText() && !item.key().toLowerCase(Locale.ROOT).startsWith("cover art")) {
            into.addUnknown(item.key(), Bytes.of(item.value()));
        }
    }

    private static byte[] bytes(ByteSource file, long from, long to) throws AudioException {
        return Bytes.of(file.peek(from, (int) Math.min(to - from, MOST_BYTES)));
    }
}
