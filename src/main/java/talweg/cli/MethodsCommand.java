package talweg.cli;

import java.util.Locale;
import picocli.CommandLine.Command;
import talweg.method.Methods;
import talweg.search.Method;
import talweg.search.Setting;

@Command(name = "methods", description = "List the methods with their settings.")
final class MethodsCommand extends Subcommand {
    @Override
    public Integer call() {
        for (Method method : Methods.all()) {
            cli().out.println(method.id() + ": " + method.summary());
            for (Setting<?> setting : method.settings()) {
                String name = setting.name() + (setting.byDefault().isEmpty() ? "" : " = " + setting.byDefault());
                String when = setting.requirement()
                        .map(needed -> " (with " + needed.setting().name() + " = " + needed.choice() + ")")
                        .orElse("");
                cli().out.println(String.format(Locale.ROOT, "  %-20s %s%s", name, setting.help(), when));
            }
            cli().out.println();
        }
        cli().out.println("A setting shown without a value is worked out from the problem, or left off.");
        return Cli.FINISHED;
    }
}
