package talweg.app.explanation;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import talweg.app.run.RunModel;
import talweg.app.run.ShownRun;
import talweg.app.widget.Labels;
import talweg.search.Guide;
import talweg.search.Method;

/** A method's page: its idea, its steps with the current one marked, and what it proves. */
public final class GuideView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final List<Label> stages = new ArrayList<>();

    public GuideView(ExplanationModel explanation, RunModel run) {
        setId("guide");
        getStyleClass().add("form");
        run.shownRun().subscribe(shownRun -> shownRun.flatMap(ShownRun::method).ifPresent(this::show));
        explanation.lesson().subscribe(lesson -> {
            int current = lesson.map(ExplanationModel.Lesson::stage).orElse(-1);
            for (int k = 0; k < stages.size(); k++) {
                stages.get(k).pseudoClassStateChanged(CURRENT, k == current);
            }
        });
    }

    private void show(Method method) {
        Guide guide = method.guide();
        stages.clear();
        guide.stages().forEach(stage -> stages.add(Labels.wrapped((stages.size() + 1) + ". " + stage, "stage")));
        stages.forEach(stage -> stage.setMaxWidth(Double.MAX_VALUE));
        getChildren()
                .setAll(
                        Labels.wrapped(method.displayName(), "heading"),
                        Labels.wrapped(guide.idea(), "line"),
                        new VBox(stages.toArray(new Node[0])),
                        Labels.plain("WHAT IT PROVES", "section"),
                        Labels.wrapped(guide.proves(), "line"),
                        Labels.wrapped(guide.source() + ".", "help"));
    }
}
