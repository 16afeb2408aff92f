package talweg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import talweg.cli.eval.Evaluation;
import talweg.cli.json.Json;
import talweg.formula.Decimals;
import talweg.formula.InputException;

@Command(name = "eval", description = "Print the value and the enclosure of a formula.")
final class EvalCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FORMULA",
            description = "A formula; or - to read lines like 'x + y ; x=1 ; y=[0,2]' from standard input.")
    private String formula = "";

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description = "A value such as x=1, or a range such as y=[0,2].")
    private List<String> bindings = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        if (!formula.equals("-")) {
            try {
                print(Evaluation.of(withBindings(formula)));
            } catch (InputException fault) {
                if (json) {
                    printError(fault.describe("formula"));
                }
                throw new Refusal(fault.describe("formula"));
            }
            return Cli.FINISHED;
        }
        var lines = new BufferedReader(new InputStreamReader(cli().in, UTF_8));
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            try {
                print(Evaluation.of(withBindings(line)));
            } catch (InputException fault) {
                printError("<stdin>:" + number + ":" + fault.span().column() + ": " + fault.getMessage());
            }
            // A program at the other end of a pipe may wait for this answer before it sends the next line.
            cli().out.flush();
        }
        return Cli.FINISHED;
    }

    private String withBindings(String line) {
        return bindings.isEmpty() ? line : line + " ; " + String.join(" ; ", bindings);
    }

    private void print(Evaluation result) {
        if (json) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("value", result.value());
            fields.put("enclosure", result.enclosure());
            result.remark().ifPresent(remark -> fields.put("note", remark));
            cli().out.println(Json.of(fields));
        } else {
            cli().out
                    .println(result.value()
                                    .map(value -> "value " + Decimals.exact(value) + "  ")
                                    .orElse("")
                            + "enclosure " + Decimals.outward(result.enclosure())
                            + result.remark().map(remark -> "  " + remark).orElse(""));
        }
    }

    private void printError(String message) {
        cli().out.println(json ? Json.of(Map.of("error", message)) : "error " + message);
    }

    /** A formula may start with a minus sign, so all of eval's arguments but its own flags go behind a "--". */
    static String[] withFormulaAsOperand(String[] arguments) {
        if (arguments.length == 0
                || !arguments[0].equals("eval")
                || List.of(arguments).contains("--")) {
            return arguments;
        }
        Map<Boolean, List<String>> isFlag = Stream.of(arguments)
                .skip(1)
                .collect(Collectors.partitioningBy(Set.of("--json", "--help", "-h")::contains));
        return Stream.of(List.of("eval"), isFlag.get(true), List.of("--"), isFlag.get(false))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }
}
