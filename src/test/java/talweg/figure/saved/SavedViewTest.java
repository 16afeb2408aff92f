package talweg.figure.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.figure.Camera;
import talweg.figure.View;
import talweg.figure.Viewpoint;
import talweg.figure.panels.Panels;
import talweg.formula.InputException;
import talweg.interval.Box;
import talweg.interval.Interval;
import talweg.problem.Problem;

class SavedViewTest {
    private static final String BOWL = "minimize x^2 + y^2 + z^2\nx, y, z in [-4, 4]\n";

    private static SavedView read(String text) {
        return SavedView.in(text, Problem.parse(text));
    }

    @Test
    void aViewComesBackAsItWasSaved() {
        Viewpoint from = Viewpoint.WHOLE
                .withAxes(2, 0)
                .withWindow(Optional.of(Box.of(new Interval(-1, 0.5), new Interval(1.000001, 1.000002))))
                .withCamera(new Camera(-20, 40, 1.5))
                .withThrough(Optional.of(Box.point(1, 2, 3)))
                .withHidden(Set.of("Heat map", "Newton"))
                .withHeatMap(true);
        String text = ViewText.with(BOWL + "view project\n", Problem.parse(BOWL), Optional.of(View.SURFACE), from);

        assertThat(text)
                .contains("\nview surface\n", "\nview angles = -20, 40\n")
                .doesNotContain("project");
        assertThat(read(text).view()).contains(View.SURFACE);
        assertThat(read(text).viewpoint()).usingRecursiveComparison().isEqualTo(from);
        assertThat(ViewText.without(text)).isEqualTo(BOWL);
    }

    @Test
    void aFigureComesBackToTheLastDigit() {
        var panels = new Panels(List.of(View.SEARCH, View.SURFACE), List.of(20, Panels.END));
        Viewpoint from = Viewpoint.WHOLE
                .withWindow(Optional.of(Box.of(new Interval(-1, Math.PI), new Interval(0.1, Math.E))))
                .withCamera(new Camera(-20.25, 40.125, 1.23456))
                .withFrame(Optional.of(Box.of(3, i -> new Interval(-i, 4))))
                .withFollows(true);
        SavedView read = read(ViewText.withFigure(BOWL, Problem.parse(BOWL), panels, from));
        assertThat(read.panels()).isEqualTo(panels);
        assertThat(read.viewpoint()).usingRecursiveComparison().isEqualTo(from);
    }

    @Test
    void theOrderOfTheLinesDoesNotMatter() {
        Viewpoint read = read("view window = 0, pi, 0, 1 # near\nview axes = z, y\n" + BOWL)
                .viewpoint();
        assertThat(read.across()).isEqualTo(2);
        assertThat(read.window().orElseThrow().hi(0)).isEqualTo(Math.PI);
    }

    @Test
    void aNumberMayBeACallWithSeveralArguments() {
        Viewpoint read = read("view window = 0, max(1, 2), 0, 1\n" + BOWL).viewpoint();
        assertThat(read.window().orElseThrow().hi(0)).isEqualTo(2);
    }

    @Test
    void aVariableNamedViewStaysOne() {
        String text = "view x\nview in [1, 2]\nx in [0, 1]\nsubject to x <= view,\nview x = 1\n";
        Problem problem = Problem.parse(text);
        assertThat(problem.names()).containsExactly("view", "x");
        assertThat(problem.constraints()).hasSize(2);
        assertThat(read(text).lines()).isEmpty();

        String saved = ViewText.with(text, problem, Optional.of(View.SURFACE), Viewpoint.WHOLE.withHeatMap(true));
        assertThat(read(saved).view()).contains(View.SURFACE);
        assertThat(read(saved).viewpoint().heatMap()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            view                     | 1  | needs an option
            view angels = 1, 2       | 6  | did you mean angles?
            view angles = 35         | 15 | needs two numbers
            view window = 1, 0, 0, 1 | 15 | rising pairs
            view axes = x, q         | 13 | out of x, y, z
            view through = 0, 0, 9   | 16 | within its range
            view zoom                | 6  | needs a number
            view diagram = perhaps   | 16 | true or false
            view probe-level = 1     | 20 | view probe
            view steps = 9, 3        | 14 | must rise
            view view = surfase      | 13 | did you mean surface?
            view frame = 0, 1        | 14 | for each of x, y, z
            """)
    void aFaultIsPlaced(String line, int column, String message) {
        assertThatThrownBy(() -> read(BOWL + line))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(List.of(
                                        fault.span().line(), fault.span().column()))
                                .containsExactly(3, column));
    }
}
