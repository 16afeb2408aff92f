package talweg.export.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import talweg.export.Progress;
import talweg.export.carried.Payload;
import talweg.figure.Viewpoint;
import talweg.search.Job;
import talweg.search.Trace;

/** The section of a page that replays a search. */
public final class Player {
    private Player() {}

    /**
     * The controls, the recording and the scripts. The controls stay hidden until the scripts have run. The user's text
     * is all within the recording, which is in Base64, and so cannot be taken for markup.
     */
    public static String html(Job job, Trace trace, Viewpoint viewpoint, Progress progress) throws IOException {
        String json = new Recording(job.problem(), job.method().guide(), trace, viewpoint)
                .json(Selection.of(trace), Cost.BUDGET, progress);
        return "<style>\n" + resource("player.css") + "</style>\n" + resource("player.html")
                + "<script id=\"recording\" type=\"application/gzip\">" + Payload.packed(json.getBytes(UTF_8))
                + "</script>\n"
                + "<script type=\"module\">\n" + resource("film.js") + "\n" + resource("player.js") + "</script>\n";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Player.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
