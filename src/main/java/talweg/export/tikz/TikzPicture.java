package talweg.export.tikz;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import talweg.export.latex.TexFormula;

/** A drawing as one {@code tikzpicture}, and the image of its heavy layers. What it defines stays within it. */
public final class TikzPicture {
    private static final String START = """
            % A figure by Talweg, for \\input in a document that loads tikz, amsmath and graphicx.
            \\begin{tikzpicture}[x=1bp,y=1bp,line cap=rect,every node/.style={inner sep=0pt,outer sep=0pt}]
            % A text that is wider in the document's font than its room is narrowed to fit.
            \\def\\talwegtext#1#2{\\sbox0{\\normalfont\\fontsize{10}{10}\\selectfont\\frenchspacing#2}%
              \\ifdim\\wd0>#1\\resizebox{#1}{\\height}{\\usebox0}\\else\\usebox0\\fi}
            """;

    private final Rectangle2D area;
    private final HeavyLayers layers;
    private final Optional<BufferedImage> image;

    /** The drawing fills {@code area}; {@code density} is the image's number of pixels to a unit of that. */
    public TikzPicture(Rectangle2D area, double density, Consumer<Graphics2D> drawing) {
        this.area = area;
        var recording = new Recording(area);
        drawing.accept(new TikzGraphics(recording));
        layers = new HeavyLayers(recording.marks(), density);
        image = layers.image();
    }

    /** Empty if TikZ draws everything. */
    public Optional<BufferedImage> image() {
        return image;
    }

    /** The width and the height are in big points, of which an inch has 72. {@code tint} changes each colour. */
    public String text(double width, double height, IntUnaryOperator tint, String imageName) {
        var onPage = new AffineTransform(width / area.getWidth(), 0, 0, -height / area.getHeight(), 0, height);
        String frame = "(0,0) rectangle (" + TikzPath.number(width, 4) + "bp," + TikzPath.number(height, 4) + "bp);\n";
        return START + TexFormula.PREPARATION + "\n" + (image.isPresent() ? searchFor(imageName) : "")
                + "\\useasboundingbox " + frame + "\\clip " + frame
                + new TikzCommands(onPage, tint).of(layers.remaining(), area, layers.place())
                + "\\end{tikzpicture}%\n";
    }

    /** LaTeX looks for an image from the document's folder. Since 2020 it also knows that of the file which it reads. */
    private static String searchFor(String imageName) {
        return """
                %% Keep %1$s beside this file.
                \\def\\talwegimage{%1$s}
                \\ifdefined\\CurrentFilePath\\ifx\\CurrentFilePath\\empty\\else
                  \\IfFileExists{\\CurrentFilePath/%1$s}{\\edef\\talwegimage{\\CurrentFilePath/%1$s}}{}
                \\fi\\fi
                """.formatted(imageName);
    }
}
