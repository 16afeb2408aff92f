package talweg.app.run;

import java.util.List;
import talweg.app.editor.ProblemModel;
import talweg.app.editor.Reading;
import talweg.problem.Problem;
import talweg.search.Landmark;

/** The user's commands that go forward: Run, Step, the jumps and Finish. Each starts a run of the editor's text if need be. */
public final class PlaybackModel {
    private final ProblemModel problem;
    private final RunModel run;
    private final Runnable bringIntoView;

    /** The view lines that were last obeyed, and what they were about. */
    private List<Object> obeyed = List.of();

    /** {@code bringIntoView} is called before each command, since a comparison may cover the run. */
    public PlaybackModel(ProblemModel problem, RunModel run, Runnable bringIntoView) {
        this.problem = problem;
        this.run = run;
        this.bringIntoView = bringIntoView;
    }

    public void play() {
        startIfNeededAnd(run::resume);
    }

    public void playOrPause() {
        if (run.state().get() == RunModel.State.RUNNING) {
            run.pause();
        } else {
            play();
        }
    }

    /** At the end of a run there is no next step, and a new run would lose the user's place. */
    public void step() {
        if (run.state().get() != RunModel.State.FINISHED) {
            startIfNeededAnd(run::step);
        }
    }

    public void jumpTo(Landmark landmark) {
        if (run.state().get() != RunModel.State.FINISHED) {
            startIfNeededAnd(() -> run.jumpTo(landmark));
        }
    }

    public void finish() {
        startIfNeededAnd(run::finish);
    }

    /** Runs to the step that a text saves, if its view or its question is new. So an exported figure opens as it was drawn. */
    public void obey(Reading reading) {
        reading.view().ifPresent(saved -> {
            Problem.Typeset question = reading.problem().orElseThrow().typeset();
            List<Object> before = obeyed;
            obeyed = List.of(saved.lines(), question.goal(), question.constraints());
            if (!saved.steps().isEmpty() && !obeyed.equals(before)) {
                bringIntoView.run();
                showStep(saved.steps().get(saved.steps().size() - 1));
            }
        });
    }

    /** Starts a new run, and shows it after so many steps. */
    public void showStep(int steps) {
        restartAnd(() -> run.runTo(steps));
    }

    /** Starts a new run as soon as the text has been read, and then gives it the command. */
    public void restartAnd(Runnable command) {
        problem.whenReady(job -> {
            run.start(job);
            command.run();
        });
    }

    private void startIfNeededAnd(Runnable command) {
        bringIntoView.run();
        if (run.isUnderWay() && problem.isRead()) {
            command.run();
        } else {
            restartAnd(command);
        }
    }
}
