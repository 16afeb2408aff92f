package talweg.app.export;

import talweg.export.Format;
import talweg.export.Page;
import talweg.figure.panels.Panels;

/**
 * The dialog's choices, read and checked. All but the content matter only for a figure.
 *
 * @param zoomsIn whether each of several moments is zoomed in on what is still open
 * @param carriesText whether the file holds the problem's text and view
 */
record Selection(Content content, Panels panels, boolean zoomsIn, Format format, Page page, boolean carriesText) {
    Selection in(Format other) {
        page.requireFit(other);
        return new Selection(content, panels, zoomsIn, other, page, carriesText);
    }
}
