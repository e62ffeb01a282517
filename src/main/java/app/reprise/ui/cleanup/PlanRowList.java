package app.reprise.ui.cleanup;

import app.reprise.ui.common.Text;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;

/** The list in which plans and results are shown. */
final class PlanRowList {
    private PlanRowList() {}

    static SummaryList<PlanRow> of(ScreenServices services) {
        SummaryList<PlanRow> list = Ui.styled(
                new SummaryList<>(Text.get("plan.files"), services.covers(), PlanRow::summary), "lines", "paths");
        list.setPrefHeight(640);
        PathMenu.attach(list, services.desktop(), PlanRow::path);
        return list;
    }
}
