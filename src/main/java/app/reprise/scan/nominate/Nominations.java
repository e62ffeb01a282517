package app.reprise.scan.nominate;

import app.reprise.match.search.CandidateLink;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScannedFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is worth comparing.
 *
 * @param links between contents that have been decoded, whether or not they are in the scan
 * @param byOpening the sets of files that hang together through openings, and that only decoding can confirm; in folder order
 */
public record Nominations(List<CandidateLink> links, List<List<ScannedFile>> byOpening) {
    /** The same sets with the files as they are known now, if they still need decoding. */
    public Nominations in(Inventory files) {
        Map<Path, Integer> sets = new HashMap<>();
        for (int set = 0; set < byOpening.size(); set++) {
            for (ScannedFile file : byOpening.get(set)) {
                sets.put(file.path(), set);
            }
        }
        return new Nominations(links, OpeningSets.needingDecoding(files, file -> sets.get(file.path())));
    }
}
