package app.reprise.ui.widget;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

/** Scrolls its content up and down, and only where there is no room for all of it, wrapped text included. */
public final class Scrolling extends ScrollPane {
    public Scrolling(Node content) {
        super(content);
        Boxes.tall(this).setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil(getContent().prefHeight(width)) + 2;
    }
}
