package talweg.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import talweg.export.carried.Payload;

/** Writes a PNG that knows its resolution, so that a word processor places it at its size. */
final class Png {
    private static final String METADATA = "javax_imageio_png_1.0";

    private Png() {}

    static void write(BufferedImage image, double dpi, OutputStream out) throws IOException {
        write(image, dpi, Optional.empty(), out);
    }

    static void write(BufferedImage image, double dpi, Optional<String> payload, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        var root = new IIOMetadataNode(METADATA);
        root.appendChild(node(
                "pHYs",
                Map.of("pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter")));
        payload.ifPresent(text -> root.appendChild(node("tEXt", Map.of()))
                .appendChild(node("tEXtEntry", Map.of("keyword", Payload.KEY, "value", text))));
        metadata.mergeTree(METADATA, root);
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    static IIOMetadataNode node(String name, Map<String, ?> attributes) {
        var node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        return node;
    }
}
