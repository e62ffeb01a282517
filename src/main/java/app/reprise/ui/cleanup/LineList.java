package app.reprise.ui.cleanup;

import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Kit;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;

/** The list in which plans and results are shown. */
final class LineList {
    private LineList() {}

    static SummaryList<Line> of(Kit kit) {
        SummaryList<Line> list =
                Ui.styled(new SummaryList<>(Text.get("plan.files"), kit.covers(), Line::summary), "lines", "paths");
        list.setPrefHeight(640);
        PathMenu.attach(list, kit.desktop(), Line::path);
        return list;
    }
}
