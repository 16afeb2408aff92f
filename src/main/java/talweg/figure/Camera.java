package talweg.figure;

/** How a 3D view is turned, tilted and magnified. The angles are in degrees. */
public record Camera(double azimuth, double elevation, double zoom) {
    public static final Camera USUAL = new Camera(35, 28, 1);

    public Camera {
        elevation = Math.max(-60, Math.min(elevation, 89));
        zoom = Math.max(0.4, Math.min(zoom, 20));
    }
}
