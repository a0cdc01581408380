package org.metlite.extension;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lang.XTypeProvider;
import com.sun.star.uno.Type;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.NumberFormatter;
import com.sun.star.util.XNumberFormatsSupplier;
import com.sun.star.util.XNumberFormatter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What LibreOffice loads. It answers for the generated interface {@code XFunctions}, one method a
 * function, by calling core-lite.
 */
public final class Component implements XSingleComponentFactory, InvocationHandler {
  private final Class<?>[] interfaces;
  private final Properties targets = new Properties();
  private final Map<String, CellFunction> functions = new ConcurrentHashMap<>();

  private volatile char decimalMark;

  private Component() throws ClassNotFoundException, IOException {
    interfaces =
        new Class<?>[] {Class.forName("org.metlite.extension.XFunctions"), XTypeProvider.class};
    try (InputStream in = Component.class.getResourceAsStream("functions.properties")) {
      targets.load(in);
    }
  }

  /** LibreOffice looks for a method of this name. */
  public static XSingleComponentFactory __getComponentFactory(String implementation)
      throws ClassNotFoundException, IOException {
    return implementation.equals(Component.class.getName()) ? new Component() : null;
  }

  @Override
  public Object createInstanceWithContext(XComponentContext context)
      throws com.sun.star.uno.Exception {
    decimalMark = decimalMark(context);
    return Proxy.newProxyInstance(Component.class.getClassLoader(), interfaces, this);
  }

  @Override
  public Object createInstanceWithArgumentsAndContext(Object[] arguments, XComponentContext context)
      throws com.sun.star.uno.Exception {
    return createInstanceWithContext(context);
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    String name = method.getName();
    if (method.getDeclaringClass() == Object.class) {
      return name.equals("equals") ? (Object) (proxy == arguments[0]) : method.invoke(this);
    } else if (method.getDeclaringClass() == XTypeProvider.class) {
      return name.equals("getTypes")
          ? new Type[] {new Type(interfaces[0]), new Type(interfaces[1])}
          : new byte[0];
    }
    if (!functions.containsKey(name)) {
      functions.put(name, new CellFunction(targets.getProperty(name)));
    }
    return functions.get(name).call(arguments, decimalMark);
  }

  private static char decimalMark(XComponentContext context) throws com.sun.star.uno.Exception {
    XNumberFormatter formatter = NumberFormatter.create(context);
    Object formats =
        context
            .getServiceManager()
            .createInstanceWithContext("com.sun.star.util.NumberFormatsSupplier", context);
    formatter.attachNumberFormatsSupplier(
        UnoRuntime.queryInterface(XNumberFormatsSupplier.class, formats));
    return formatter.getInputString(0, 0.5).charAt(1);
  }
}
