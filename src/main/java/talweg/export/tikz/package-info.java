/**
 * Internal: figures as TikZ. {@code TikzGraphics} records a drawing as marks, {@code HeavyLayers} moves what TeX cannot
 * hold into an image, and {@code TikzPicture} writes the rest.
 */
package talweg.export.tikz;
