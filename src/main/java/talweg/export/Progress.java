package talweg.export;

/** Hears how far a long export has come. To cancel it, throw; the file is then left as it was. */
public interface Progress {
    Progress UNHEARD = fraction -> {};

    void reached(double fraction);
}
