package talweg.app.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import talweg.Pictures;
import talweg.app.ModelFixture;
import talweg.app.platform.Dialogs;
import talweg.export.Format;
import talweg.export.Progress;
import talweg.figure.View;

class DocumentModelTest extends ModelFixture {
    @Test
    void unsavedTextIsKeptUnlessTheUserLetsItGo() {
        type("x^2");
        dialogs.answer = Dialogs.Unsaved.CANCEL;
        document.newDocument();
        assertThat(problem.text().get()).isEqualTo("x^2");
        dialogs.answer = Dialogs.Unsaved.SAVE;
        document.newDocument();
        assertThat(problem.text().get()).isEmpty();
        document.open();
        assertThat(problem.text().get()).isEqualTo("x^2");
        assertThat(document.windowTitle().get()).startsWith("problem.opt");
    }

    @Test
    void savingATranslationLeavesTheModelAlone() throws IOException {
        String gams = "Variables x, z; Equation e; e.. z =e= sqr(x); Model m /all/; Solve m using NLP minimizing z;";
        Path model = Files.writeString(folder.resolve("bowl.gms"), gams);
        document.open(model);
        assertThat(problem.text().get()).startsWith("minimize x^2");
        type("x^4");
        document.save();
        assertThat(model).hasContent(gams);
        assertThat(folder.resolve("problem.opt")).hasContent("x^4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure.png", "figure.opt"})
    void savingTheProblemOfAFigureLeavesTheFigureAlone(String name) throws IOException {
        Path figure = folder.resolve(name);
        Pictures.export("x^2; x in [0, 1]", View.SEARCH, Pictures.SMALL)
                .write(figure, Format.PNG, Progress.UNHEARD, Optional.of("minimize x^2"));
        byte[] picture = Files.readAllBytes(figure);
        document.open(figure);
        assertThat(problem.text().get()).isEqualTo("minimize x^2");
        type("x^4");
        document.save();
        assertThat(figure).hasBinaryContent(picture);
        assertThat(folder.resolve("problem.opt")).hasContent("x^4");
    }

    @Test
    void saveAsWritesNoTextOverAPicture() throws IOException {
        Path figure = Files.writeString(folder.resolve("problem.opt"), "%PDF-1.4");
        type("x^4");
        assertThat(document.saveAs()).isFalse();
        assertThat(figure).hasContent("%PDF-1.4");
        assertThat(notices).singleElement().matches(notice -> notice.text().contains("picture"));
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheText() {
        type("x^2");
        document.open();
        assertThat(notices)
                .singleElement()
                .matches(notice -> notice.isUrgent() && notice.text().contains("no such file"));
        assertThat(problem.text().get()).isEqualTo("x^2");
    }

    @Test
    void unsavedTextComesBackAfterACrashAndOnlyThen() throws IOException {
        type("x^2 + λ");
        startTheWorkbench();
        assertThat(new Drafts(folder.resolve("own/drafts")).recover(Optional.empty()))
                .isEmpty();
        try (Stream<Path> drafts = Files.list(folder.resolve("own/drafts"))) {
            Path draft = drafts.findFirst().orElseThrow();
            Files.move(draft, draft.resolveSibling("999999999-5.properties"));
        }
        document.begin("y^2", Optional.empty());
        assertThat(problem.text().get()).isEqualTo("x^2 + λ");
        assertThat(document.windowTitle().get()).startsWith("*");
        assertThat(document.close()).isTrue();
        assertThat(folder.resolve("own/drafts")).isEmptyDirectory();
    }

    @Test
    void nextAndPreviousGoThroughTheFolderInTheOrderOfItsNumbers() throws IOException {
        for (int k : new int[] {1, 2, 10}) {
            Files.writeString(folder.resolve("lecture " + k + ".opt"), "x^2 + " + k);
        }
        Files.writeString(folder.resolve("lecture 3.txt"), "notes");
        Files.writeString(folder.resolve("lecture 4.gms"), "not a model");
        document.open(folder.resolve("lecture 1.opt"));

        document.openNext();
        assertThat(problem.text().get()).isEqualTo("x^2 + 2");
        document.openNext();
        assertThat(notices).last().matches(notice -> notice.text().startsWith("Cannot open"));
        document.openNext();
        assertThat(problem.text().get()).isEqualTo("x^2 + 10");
        document.openNext();
        assertThat(notices).last().matches(notice -> notice.text().contains("the last problem"));

        document.open(folder.resolve("lecture 2.opt"));
        document.openPrevious();
        assertThat(problem.text().get()).isEqualTo("x^2 + 1");
    }
}
