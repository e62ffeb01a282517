package app.reprise.ui.widget;

import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Notices;

/** What screens share to draw covers, ask questions and reach the desktop. */
public record ScreenServices(Covers covers, Sheets sheets, Desktop desktop, Notices notices) {}
