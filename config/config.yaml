# The bundled example. docs/configuration.md lists every setting.
series:
  1-alkenes:
    members:
      1-hexene: 6
      1-heptene: 7
      1-octene: 8
      1-nonene: 9
      1-decene: 10
      1-undecene: 11
      1-dodecene: 12
      1-tridecene: 13
      1-tetradecene: 14
      1-pentadecene: 15
      1-hexadecene: 16
    # Eqs. 4 and 1 of Khasanshin and Poddubskij.
    critical_temperature: [1346.2, -3400.5, 4096.0, -2010.4]
    sound: {form: rational}
    # The members keep the papers' chain, whatever data are added.
    tait: {parent: surface}
