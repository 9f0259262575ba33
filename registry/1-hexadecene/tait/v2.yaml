# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexadecene
model: tait
version: 2
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 720.66, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [729.4260363683316, -45.49441416464489, -0.7074802646767602]
  C: {unit: '1', values: 0.08630340951145436}
  b:
    unit: MPa
    values: [-92.40230994148403, 80.729157170163, -0.25938550073410555]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, alpha_p_1_K: 0.000875915886953, kappa_T_1_MPa: 0.000879351930766}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224141939, alpha_p_1_K: 0.0010562897932, kappa_T_1_MPa: 0.00208997138802}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 767.297767447, alpha_p_1_K: 0.000700635902026, kappa_T_1_MPa: 0.000791614150131}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 824.147627898, alpha_p_1_K: 0.000581561549085, kappa_T_1_MPa: 0.000463884756854}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 764.320743192, alpha_p_1_K: 0.000548811127952, kappa_T_1_MPa: 0.000683791914194}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.000369, bias_pct: -4.295e-06, rms_pct: 0.0005134,
    max_abs_pct: 0.002466}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -2.04e-08
  scatter_pct: 0.005237
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.07e-15
  scatter_pct: 3.394e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 8.45e-15
  scatter_pct: 0.0001031
  discordant: false
left_out: []
built_on:
- {ref: 1-hexadecene/surface@2, digest: 'sha256:58e90775651f6e192e5eb9b789ad9d8624924541fbc43bcc5565cc1e44fb7bfe'}
- {ref: 1-hexadecene/isobar@1, digest: 'sha256:6652c9fb49366dd5c2ed022aa64e1e01224167fd4fc4086d68f6ecabf02c4b8c'}
substance:
  critical_temperature_K: {value: 720.66, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [1.134e-07, 3.254e-07, 5.533e-07, 4.12e-07, 1.85e-08, -4.33e-08, 8.9e-09]
      - [-7.645e-07, -2.5048e-06, -1.526e-06, 1.651e-07, -1.602e-07, -1.011e-07, 9.7e-09]
      - [9.533e-07, 1.2839e-06, 9.298e-07, 6.303e-07, -1.09e-08, -3.56e-08, 6.3e-09]
      - [-3.7808e-06, -5.2716e-06, -1.5505e-06, -7.32e-08, -2.24e-08, -6.1e-09, 2.8e-09]
      - [2.9853e-06, 2.2701e-06, -6.948e-07, 1.55e-08, -6.0e-09, -4.0e-10, 6.0e-10]
      - [6.534e-07, 3.549e-07, -2.515e-07, 4.27e-08, -4.2e-09, 2.0e-10, 1.0e-10]
      - [1.636e-07, 8.96e-08, -5.65e-08, 1.45e-08, -2.7e-09, 3.0e-10, -0.0]
      - [3.32e-08, 2.19e-08, -7.3e-09, 2.9e-09, -9.0e-10, 2.0e-10, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-1.1322957149214313e-06, 2.786907168798808e-07, -5.275320377114584e-07, 0.00044444832270823075, 0.23199574327115885,
      -0.24023032468517624, 0.0024162591079151478]
    - [-3.7217536650808176e-06, 1.404815734669057e-05, 3.99671771904113e-06, 8.66901227375617e-05, -0.046115684017028334,
      0.3623605990060823, -0.16074724654326605]
    - [-2.4138776951648996e-07, -8.249921418026641e-06, -2.1266865286639715e-06, -0.00016376260608758306, 0.2518285555857368,
      -0.23395014649258464, 0.000150927727901378]
    - [8.002189020159433e-07, -4.465854555569586e-07, -1.8807745946197302e-06, 2.2198610500406475e-06, 0.1911659469749561,
      -0.19102945337825344, 0.048189096706718636]
    choice_of_form:
    - [8.154657257543033e-06, -1.04537665394121e-07, -2.1108886942078964e-05, -6.173896018325052e-08, 0.03100378028698828,
      -0.03282504200724401, 0.00861592182472916]
    density_kg_m3:
    - [-0.6910061308113594, 0.08103358812054588, -0.001698968480061504, 2.6230086641216277e-05, 0.026993769682045077,
      -0.022607084939795158, -0.00262164944593557]
    - [-0.23360718365687863, -0.09764364201239303, 0.007235064974170054, 7.434607433968534e-05, 0.057212398795138265,
      -0.057591606631772686, 0.011644449183449288]
    cp_J_kgK:
    - [5.011781556179559e-06, -9.255613320206129e-07, 5.0754973632570785e-06, 0.00013390643217689945, 0.5962249644898339,
      -0.48314028541983295, 0.04412348258012784]
    - [9.802357113990245e-07, -4.379765036343053e-06, -2.2409292633507005e-07, -1.8843389415585108e-05, 0.242542833728883,
      -0.38813503584034914, 0.1292134704011038]
digest: sha256:8dfa4116b958ac12b1ec32578ee38af476b6358d3a1112e58e6cfb12e75166e9
