package talweg.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The functions that are made of others. Their names are not reserved: a text that declares one keeps it. */
enum Composite {
    SEC,
    CSC,
    /** The real n-th root. */
    ROOT;

    static Optional<Composite> named(String name) {
        for (Composite function : values()) {
            if (name.startsWith("\\")
                    ? function.command().equals(name)
                    : function.name().equalsIgnoreCase(name)) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A spelling that no name of a text can hide. */
    String command() {
        return "\\" + spelling();
    }

    int arity() {
        return this == ROOT ? 2 : 1;
    }

    Expr of(List<Expr> arguments) {
        Expr x = arguments.get(0);
        return switch (this) {
            case SEC -> Expr.ONE.dividedBy(x.apply(Elementary.COS));
            case CSC -> Expr.ONE.dividedBy(x.apply(Elementary.SIN));
            case ROOT -> root(x, arguments.get(1));
        };
    }

    private static Expr root(Expr x, Expr degree) {
        long n = degree.asInteger().orElse(0);
        if (n % 2 == 0) {
            return x.pow(Expr.ONE.dividedBy(degree));
        }
        return n < 0 ? Expr.ONE.dividedBy(oddRoot(x, -n)) : oddRoot(x, n);
    }

    /**
     * With m the first power of 3 from n up, repeated cube roots give the m-th root and its sign, and |x|^(1/n − 1/m) gives
     * the rest. Both are defined at 0 and smooth elsewhere, as the root is.
     */
    private static Expr oddRoot(Expr x, long n) {
        Expr signed = x;
        long m = 1;
        for (; m < n; m *= 3) {
            signed = signed.apply(Elementary.CBRT);
        }
        if (m == n) {
            return signed;
        }
        Expr rest = Expr.ONE.dividedBy(Expr.of((double) n)).minus(Expr.ONE.dividedBy(Expr.of((double) m)));
        return signed.times(x.apply(Elementary.ABS).pow(rest));
    }
}
