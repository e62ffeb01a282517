package app.reprise.audio.tags;

import app.reprise.support.text.StrictCharsets;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells GBK, Big5 and EUC-KR from each other and from 8-bit text. The same bytes are often valid in all three, but
 * read in the wrong one they give rare characters.
 */
final class EastAsianDetector {

    private static final Set<Integer> COMMON = common();

    /** Two letters in a row, as one accented letter and its neighbour can pass for one. */
    private static final Pattern WORD = Pattern.compile("[\\p{IsHan}\\p{IsHangul}]{2}");

    private static final Pattern PUNCTUATION =
            Pattern.compile("[\\u3000-\\u3011\\uff01-\\uff1f\\u2014-\\u2026\\u00b7\\uff5e]");

    /** The mean logarithms of a character's likelihood.  */
    private static final double LIKELY = -9.7;

    private static final double LIKELIER_THAN_CYRILLIC = -7.6;
    private static final double SECOND_LEVEL = -12;
    private static final double RARE = -14;

    /**
     * @param firstUsual with {@code lastUsual}, the codes of the characters that its standard lists as frequent
     * @param common the logarithm of the likelihood of each common character, as {@code usual} is of each usual one
     */
    private record Encoding(Charset charset, int firstUsual, int lastUsual, double common, double usual) {

        double score(byte[] bytes) {
            return StrictCharsets.decode(bytes, charset)
                    .filter(WORD.asPredicate())
                    .map(text -> text.codePoints()
                            .filter(letter -> letter > 0x7f)
                            .mapToDouble(this::likelihood)
                            .average()
                            .orElse(RARE))
                    .orElse(RARE);
        }

        private double likelihood(int letter) {
            ByteBuffer stored = charset.encode(Character.toString(letter));
            int code = stored.limit() == 2 ? stored.getShort() & 0xffff : 0;
            boolean inTable =
                    code >= firstUsual && code <= lastUsual && (charset.name().endsWith("950") || (code & 0xff) > 0xa0);
            if (!inTable) {
                return PUNCTUATION.matcher(Character.toString(letter)).matches()
                        ? common
                        : (code >> 8) > (lastUsual >> 8) && (code & 0xff) > 0xa0 ? SECOND_LEVEL : RARE;
            }
            return COMMON.contains(letter) ? common : usual;
        }
    }

    private static final List<Encoding> ENCODINGS = List.of(
            new Encoding(Charset.forName("GBK"), 0xb0a1, 0xd7f9, -6.7, -9.3),
            new Encoding(Charset.forName("x-windows-950"), 0xa440, 0xc67e, -6.7, -9.6),
            new Encoding(Charset.forName("x-windows-949"), 0xb0a1, 0xc8fe, -6.2, -10));

    private EastAsianDetector() {}

    /** @param mayBeCyrillic whether the bytes also make Russian words, which then takes more to outweigh */
    static Optional<Charset> detect(byte[] bytes, boolean mayBeCyrillic) {
        return ENCODINGS.stream()
                .max(Comparator.comparingDouble(encoding -> encoding.score(bytes)))
                .filter(best -> best.score(bytes) > (mayBeCyrillic ? LIKELIER_THAN_CYRILLIC : LIKELY))
                .map(Encoding::charset);
    }

    private static Set<Integer> common() {
        try (InputStream list =
                Objects.requireNonNull(EastAsianDetector.class.getResourceAsStream("common-characters.txt"))) {
            return new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .codePoints()
                    .boxed()
                    .collect(Collectors.toUnmodifiableSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
