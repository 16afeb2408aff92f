package talweg.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import talweg.app.WindowFixture;
import talweg.export.Format;
import talweg.export.Page;

class ExportViewTest extends WindowFixture {
    @Test
    void anAuthorSizesAGreyFigureAndCopiesItsCommand() throws Exception {
        clickOn("#editor").push(KeyCode.SHORTCUT, KeyCode.A).write("x^2 + co");
        await(() -> lookup("#offers").query().isVisible());
        type(KeyCode.TAB).write("3x)");
        assertThat(onFx(() -> problem.text().get())).isEqualTo("x^2 + cos(3x)");
        clickOn("#finish");
        await(() -> lookup("#headline").tryQuery().isPresent());
        clickOn("#export");
        interact(() -> {
            lookup("#export-format").<Format>queryComboBox().setValue(Format.SVG);
            lookup("#export-unit").<Page.Unit>queryComboBox().setValue(Page.Unit.CM);
        });
        doubleClickOn("#export-width").write("14").clickOn("#export-grey").clickOn("#export-command");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("talweg plot - -o problem.svg --size 14x12cm --grey", "x^2 + cos(3x)");
        await(() -> export.preview.get().isPresent());
        clickOn("#export-copy-latex-caption");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).startsWith("\\caption{");
        clickOn("#export-save");
        await(() -> export.source.get().isEmpty());
        assertThat(Files.readString(folder.resolve("problem.svg"))).contains("width=\"14cm\"");
        clickOn("#export").clickOn("#export-copy");
        await(() -> Clipboard.getSystemClipboard().hasImage());
    }
}
