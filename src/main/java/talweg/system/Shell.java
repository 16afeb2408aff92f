package talweg.system;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands that can be pasted into a terminal. */
public enum Shell {
    POSIX {
        @Override
        public String quoted(String word) {
            return word.matches("[\\w./,=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
        }

        @Override
        public String command(List<String> words, String input) {
            var end = new StringBuilder("PROBLEM");
            while (input.contains(end)) {
                end.append('_');
            }
            return command(words) + " <<'" + end + "'\n" + input.stripTrailing() + "\n" + end;
        }
    },

    /** A command without input also suits cmd.exe, unless a word holds one of {@code $ ` " %} or ends in a backslash. */
    POWERSHELL {
        @Override
        public String quoted(String word) {
            // A comma would make a list, and a word that starts with a minus sign would be split at a dot.
            if (word.matches("-[\\w-]*|[\\w./\\\\][\\w./\\\\:-]*")) {
                return word;
            }
            return word.matches("[^$`\"“”„%]*(?<!\\\\)") ? '"' + word + '"' : literal(word);
        }

        @Override
        public String command(List<String> words, String input) {
            // Windows PowerShell would send a question mark for each character beyond ASCII.
            String encoding =
                    US_ASCII.newEncoder().canEncode(input) ? "" : "$OutputEncoding = [Text.UTF8Encoding]::new()\n";
            return encoding + literal(input.stripTrailing() + "\n") + " | " + command(words);
        }

        /** Typographic quotes end a string too, unless they are doubled. */
        private String literal(String text) {
            return "'" + text.replaceAll("['‘’‚‛]", "$0$0") + "'";
        }
    };

    /** The word as it must be typed for a program to get it unchanged. */
    public abstract String quoted(String word);

    /** The program and its arguments, with a text for its standard input. */
    public abstract String command(List<String> words, String input);

    /** The program and its arguments, on one line. */
    public String command(List<String> words) {
        return words.stream().map(this::quoted).collect(Collectors.joining(" "));
    }
}
