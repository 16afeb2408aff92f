package talweg.app;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import talweg.app.RunModel.Subject;
import talweg.figure.Navigation;
import talweg.figure.Spot;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.problem.Problem;
import talweg.problem.ZoneProbe;
import talweg.search.Method;

/** How the user has chosen to look at the search. */
final class ViewpointModel {
    enum Layout {
        PLAN,
        SPACE,
        BOTH
    }

    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.PLAN);

    /** It changes when the figure must be made anew; zooming and turning only move the figure that is there. */
    private final ReadOnlyObjectWrapper<Viewpoint> chosen = new ReadOnlyObjectWrapper<>(Viewpoint.WHOLE);

    private Viewpoint current = Viewpoint.WHOLE;
    private @Nullable Problem problem;
    private boolean hasSheet;

    ObjectProperty<Layout> layout() {
        return layout;
    }

    /** The view that an export takes. */
    View view() {
        return layout.get() == Layout.PLAN ? View.SEARCH : View.SURFACE;
    }

    void showDiagram(boolean shown) {
        choose(current.withDiagram(shown));
    }

    ReadOnlyObjectProperty<Viewpoint> chosen() {
        return chosen.getReadOnlyProperty();
    }

    Viewpoint current() {
        return current;
    }

    /** Keeps the axes while the variables stay the same, and the rest while the formulas do too. */
    void follow(Subject subject) {
        Problem next = subject.problem();
        Problem before = problem;
        problem = next;
        if (before == null || !before.variables().equals(next.variables())) {
            current = Viewpoint.WHOLE;
        } else if (!before.typeset().equals(next.typeset())) {
            current = Viewpoint.of(current.across(), current.up())
                    .withCamera(current.camera())
                    .withDiagram(current.diagram());
        }
        boolean hadSheet = hasSheet;
        hasSheet = subject.offers(Method.Aid.SHEET);
        if (hasSheet != hadSheet) {
            layout.set(hasSheet ? Layout.BOTH : Layout.PLAN);
        }
    }

    void moved(Navigation navigation) {
        current = navigation.appliedTo(current);
    }

    /** Picking the other axis's variable swaps the two. */
    void pickAcross(int variable) {
        choose(Viewpoint.of(variable, variable == current.up() ? current.across() : current.up()));
    }

    void pickUp(int variable) {
        choose(Viewpoint.of(variable == current.across() ? current.up() : current.across(), variable));
    }

    /** Anything but a number lets the level follow the search. A probe moves to the new level. */
    void setLevel(String text) {
        OptionalDouble level = text.strip().matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
        Optional<ZoneProbe> probe = level.isEmpty()
                ? Optional.empty()
                : current.probe().flatMap(old -> probeAt(new Spot(old.point(), level.getAsDouble())));
        choose(current.withLevel(level).withProbe(probe));
    }

    void probe(Optional<Spot> spot) {
        choose(current.withProbe(spot.flatMap(this::probeAt)));
    }

    private Optional<ZoneProbe> probeAt(Spot spot) {
        return Optional.ofNullable(problem)
                .map(shown -> ZoneProbe.at(shown, spot.point().centre(), spot.level()));
    }

    private void choose(Viewpoint viewpoint) {
        current = viewpoint;
        chosen.set(viewpoint);
    }
}
