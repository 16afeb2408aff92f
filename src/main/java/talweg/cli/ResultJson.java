package talweg.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import talweg.problem.Problem;
import talweg.search.Answer;
import talweg.search.Result;
import talweg.search.Solution;

/** A result as JSON. Its fields are a promise to scripts: add to them, but never change them. */
final class ResultJson {
    private ResultJson() {}

    static String of(Result result) {
        Problem problem = result.job().problem();
        Answer answer = result.answer();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("goal", problem.goal().keyword());
        fields.put("method", result.job().method().id());
        fields.put("status", answer.status());
        fields.put("stop", answer.stop());
        fields.put("enclosure", answer.enclosure());
        fields.put("value", answer.value(problem.goal()));
        fields.put("point", answer.best().map(best -> byVariable(problem, best.point()::mid)));
        fields.put(
                "solutions",
                answer.solutions().stream()
                        .map(solution -> fields(problem, solution))
                        .toList());
        fields.put("counts", result.counts());
        fields.put("seconds", result.seconds());
        fields.put("details", answer.details());
        fields.put("notes", answer.notes());
        return Json.of(fields);
    }

    private static Map<String, Object> fields(Problem problem, Solution solution) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("box", byVariable(problem, solution.box()::side));
        fields.put("unique", solution.proof() == Solution.Proof.UNIQUE);
        fields.put("exists", solution.proof() != Solution.Proof.NONE);
        return fields;
    }

    private static Map<String, Object> byVariable(Problem problem, IntFunction<Object> value) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < problem.dimension(); i++) {
            values.put(problem.variables().get(i).name(), value.apply(i));
        }
        return values;
    }
}
