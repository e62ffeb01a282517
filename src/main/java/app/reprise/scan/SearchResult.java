package app.reprise.scan;

import app.reprise.model.SkippedFile;
import java.util.List;

/**
 * What looking a file up gave.
 *
 * @param hits best first
 * @param unchecked the likely tracks that could not be compared, each with the cause
 * @param capped whether there were more likely tracks than a search returns
 */
public record SearchResult(List<SearchHit> hits, List<SkippedFile> unchecked, boolean capped) {}
