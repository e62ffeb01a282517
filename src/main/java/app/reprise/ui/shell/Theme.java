package app.reprise.ui.shell;

import app.reprise.ui.settings.Preferences;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;

/** AtlantaFX's Primer theme in light or dark, under Reprise's own style sheet. */
final class Theme {
    private static final String BASE = "/app/reprise/ui/reprise.css";
    private static final String DARK = "/app/reprise/ui/dark.css";

    private Theme() {}

    static void apply(Scene scene, boolean dark, int percent) {
        Application.setUserAgentStylesheet(
                dark ? new PrimerDark().getUserAgentStylesheetBSS() : new PrimerLight().getUserAgentStylesheetBSS());
        // What shows until the first frame is drawn.
        scene.setFill(dark ? Color.BLACK : Color.WHITE);
        scene.getStylesheets().setAll(dark ? List.of(BASE, DARK) : List.of(BASE));
        if (percent != Preferences.TEXT_SIZES.get(0)) {
            scene.getStylesheets().add(Zoom.popupSheet(percent));
        }
    }
}
