package talweg.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import talweg.Pictures;
import talweg.figure.View;

class PageTest {
    private static final String TALL = "minimize x^2 + y^2\nx in [-1, 1]\ny in [-1, 1]";
    private static final String FLAT = "minimize x^2 + y^2\nx in [-2, 2]\ny in [-1, 1]";

    @Test
    void theHeightFollowsTheShapeOfThePlot() {
        Page tall = Pictures.export(TALL, View.SEARCH, Page.ONE_COLUMN).page();
        Page flat = Pictures.export(FLAT, View.SEARCH, Page.ONE_COLUMN).page();
        assertThat(List.of(tall.width(), flat.width())).containsOnly(8.5);
        assertThat(tall.height()).isBetween(flat.height(), 10.0);
    }

    @Test
    void aGivenHeightStays() {
        assertThat(Pictures.export(FLAT, View.SEARCH, Page.SLIDE).page()).isEqualTo(Page.SLIDE);
    }

    @ParameterizedTest
    @CsvSource({"200, PX", "1600, PX", "16000, PX", "3.3, IN", "4.3, CM"})
    void aWidthAloneGivesAPageWithTheTypeThatItWasFittedFor(double width, Page.Unit unit) {
        Page guess = Page.ofWidth(width, unit, OptionalDouble.empty(), OptionalDouble.empty(), false, false, false);
        Page fitted = Pictures.export(FLAT, View.SEARCH, guess).page();
        assertThat(fitted.pixelsAcross()).isEqualTo(guess.pixelsAcross());
        assertThat(fitted.scale()).isEqualTo(guess.scale());
    }

    @Test
    void aWidthTooSmallForItsTypeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Page.ofWidth(
                        2, Page.Unit.CM, OptionalDouble.empty(), OptionalDouble.empty(), true, true, false))
                .withMessageContaining("font size");
    }

    @ParameterizedTest
    @CsvSource({"6, 6", "8, 7", "9, 7", "18, 14"})
    void smallPrintStopsAtSevenPoints(double points, double least) {
        var page = new Page(16, 12, Page.Unit.CM, OptionalDouble.empty(), OptionalDouble.of(points), true, true, false);
        assertThat(points * page.style().leastType()).isCloseTo(least, within(0.02));
    }
}
