package talweg.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import talweg.Problems;
import talweg.app.ModelFixture;
import talweg.app.export.PageModel.Preset;
import talweg.cli.Outcome;
import talweg.export.Format;
import talweg.system.OperatingSystem;

class ExportModelTest extends ModelFixture {
    private static final String BOWL =
            "minimize (x - 0.3)^2 + y^2\nx, y in [-2, 2]\nmethod exclusion\nset tolerance = 0.1";

    @Test
    void theExportDialogSaysWhatIsWrong() {
        type(Problems.example("camel"));
        beginExport();
        assertThat(export.preview.get().orElseThrow().image()).isPresent();
        export.steps.set("0, 20");
        assertThat(export.fault.get()).contains("there is no step 20");
        export.steps.set("0, end");
        assertThat(export.fault.get()).contains("Press Finish");
        export.steps.set("");
        export.page.width.set("1,600");
        assertThat(export.fault.get()).contains("the width must be a number");
        export.content.set(Content.REPORT);
        assertThat(export.fault.get()).contains("Press Finish");
        export.save();
        assertThat(folder.resolve("problem.html")).doesNotExist();
    }

    @Test
    void aPresetGivesTheSizeUntilOneIsTyped() {
        type(BOWL);
        beginExport();
        export.page.preset.set(Preset.ONE_COLUMN);
        assertThat(command()).contains("--size 8.5cm --no-title");
        assertThat(export.preview.get().orElseThrow().size()).containsPattern("; 8\\.5 × [6-9]\\.\\d cm");
        export.page.height.set("7");
        assertThat(export.page.preset.get()).isEqualTo(Preset.CUSTOM);
        assertThat(command()).contains("--size 8.5x7cm");
        export.page.preset.set(Preset.SLIDE);
        assertThat(command()).contains("--size 1920x1080").doesNotContain("--no-title");
        export.page.preset.set(Preset.SCREEN);
        export.page.format.set(Format.GIF);
        assertThat(export.page.page().pixelsAcross()).isEqualTo(800);
        assertThat(export.page.page().heightFollows()).isFalse();
        export.beside.set(Optional.of(Content.TREE));
        assertThat(export.page.page().heightFollows()).isTrue();
    }

    @Test
    void thePictureOfWhyIsThatOfThePickedStep() throws InterruptedException {
        finish();
        viewpoint.change(old -> old.withPicked(OptionalInt.of(6)));
        beginExport();
        assertThat(command()).doesNotContain("--step");
        export.beside.set(Optional.of(Content.WHY));
        assertThat(command()).contains("--view search,why", "--step 7");
        assertThat(export.preview.get().orElseThrow().caption().orElseThrow().plain())
                .contains("(b) The argument for step 7");
    }

    @Test
    void anExportedFigureOpensAtItsStepsUnlessItsTextIsLeftOut() throws InterruptedException {
        finish();
        beginExport();
        export.page.format.set(Format.SVG);
        export.steps.set("3, 9");
        export.beside.set(Optional.of(Content.TREE));
        export.save();
        Path figure = folder.resolve("problem.svg");
        type("");
        document.open(figure);
        pulseUntil(() -> run.cursor().get() == 9);
        beginExport();
        assertThat(command()).contains("--view search,tree", "--steps 3,9");

        export.carriesText.set(false);
        assertThat(command()).contains("--no-embed");
        export.save();
        assertThat(Outcome.of("", "solve", figure.toString()).status()).isEqualTo(2);
    }

    @Test
    void theDialogStartsOnASavedViewThatTheWindowDoesNotShowByItself() throws InterruptedException {
        type(BOWL + "\nview why\nview step = 4");
        pulseUntil(() -> run.cursor().get() == 4);
        beginExport();
        assertThat(command()).contains("--view why", "--step 4");
    }

    @Test
    void anOutdatedComparisonIsNotExportedUnderTheNewText() throws InterruptedException {
        type(BOWL);
        compare.active.set(true);
        pulseUntil(() -> compare.comparison().get().isPresent());
        type(BOWL.replace("0.3", "0.4"));
        beginExport();
        assertThat(export.fault.get()).contains("being run again");
    }

    private void finish() throws InterruptedException {
        type(BOWL);
        playback.finish();
        awaitAnswer();
    }

    private String command() {
        return export.command(OperatingSystem.LINUX).orElseThrow();
    }
}
