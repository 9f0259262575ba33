# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-decene
model: tait
version: 2
software: sonotherm 0.2.0
origins: [published, reconstructed]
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
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 616.89, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [680.9554415773986, -53.86411424768917, -1.8850337875654448]
  C: {unit: '1', values: 0.08805937714400307}
  b:
    unit: MPa
    values: [-84.14559562377435, 73.2179154532599, 2.88637779737743]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934522038, alpha_p_1_K: 0.00105149589485, kappa_T_1_MPa: 0.00114511057332}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206293542, alpha_p_1_K: 0.00141821944134, kappa_T_1_MPa: 0.0033757963723}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 727.520475617, alpha_p_1_K: 0.000824699933873, kappa_T_1_MPa: 0.00097295432596}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 790.916951401, alpha_p_1_K: 0.000653270776861, kappa_T_1_MPa: 0.000537474979735}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 725.865511114, alpha_p_1_K: 0.000586034525603, kappa_T_1_MPa: 0.000811498692264}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0003097, bias_pct: 1.171e-05, rms_pct: 0.000429,
    max_abs_pct: 0.001796}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.395e-09
  scatter_pct: 0.00561
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: -7.635e-16
  scatter_pct: 5.301e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: 1.53e-14
  scatter_pct: 0.0001044
  discordant: false
left_out: []
built_on:
- {ref: 1-decene/surface@2, digest: 'sha256:a283dffd9cf61b5f9ea134f2e52e03b625ecadae2975cb26ddfd20490d317ce4'}
- {ref: 1-decene/isobar@2, digest: 'sha256:91466afc60eb065f756b0f102d795142681e200dedbcdf0cb0ec0a7999eaf0bc'}
substance:
  critical_temperature_K: {value: 616.89, source: config}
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
    - - [2.5e-08, -7.253e-07, -3.235e-07, 5.807e-07, -2.857e-07, -3.686e-07, 6.93e-08]
      - [7.361e-07, 1.7999e-06, 1.638e-06, 1.0607e-06, -1.282e-07, -4.975e-07, 1.142e-07]
      - [-7.925e-07, -2.2233e-06, -1.4867e-06, 2.689e-07, 6.22e-08, -1.955e-07, 6.49e-08]
      - [2.4889e-06, 3.4125e-06, 4.486e-07, -4.591e-07, -6.04e-08, -5.06e-08, 2.47e-08]
      - [-2.5614e-06, -2.6203e-06, 1.533e-07, 2.011e-07, -2.14e-08, -4.5e-09, 5.4e-09]
      - [-4.113e-07, -1.0692e-06, -4.794e-07, 1.518e-07, -2.18e-08, 5.2e-09, 2.0e-10]
      - [8.495e-07, 6.274e-07, -1.729e-07, 2.88e-08, -1.61e-08, 3.9e-09, -5.0e-10]
      - [1.983e-07, 1.925e-07, 1.16e-08, 1.01e-08, -5.5e-09, 1.5e-09, -4.0e-10]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [5.340978354557864e-06, -4.942111795782911e-06, -1.5720781474113196e-05, 0.0007752777405149763, -0.11791456461403445,
      0.38216033104226577, -0.1404344081269182]
    - [-1.5727132341856438e-05, -1.149821634085998e-05, 3.361526616303399e-05, -0.0010691382009398991, 1.2812718171302184,
      -2.51467031813751, 0.7214613419432728]
    - [-2.2683821511089305e-05, 3.9866139591900025e-05, 1.2894765064816782e-05, -0.000520709755317133, 0.309325830353497,
      0.3514122620965705, -0.5155213411944817]
    - [-2.9258917775601824e-05, 0.00012018435703337782, 1.516253450374831e-05, -6.504949122175866e-05, -6.575812023067989,
      8.22199818236242, -2.559132100439145]
    - [-2.578223484972012e-05, 9.61189742209158e-05, 4.356363851305046e-05, -0.00017035532709684464, 1.8750231861428102,
      -2.4023353180798894, 0.718496871190839]
    - [-2.2620275015732728e-05, 3.008000111762945e-05, 2.977465691979476e-06, 6.168263255550877e-05, -0.0338696905201703,
      -0.012271490309128984, 0.036821190253636726]
    - [-9.41230586265468e-06, 1.63675270556681e-05, 2.305618410440679e-05, 7.955933636340364e-06, -0.04344450134848631,
      0.06793983048789431, -0.02276228644127739]
    choice_of_form:
    - [1.3453953116243498e-05, -2.498059547045331e-07, -3.480278322488128e-05, -3.1126595742619995e-08, 0.027263707253757666,
      -0.0339706757396094, 0.010507224666818638]
    density_kg_m3:
    - [-0.01153529126884943, 0.8924723177008234, -0.3615884955144448, -0.0005484099548313566, 0.011368308915960433,
      -0.8793051162544125, 0.5242500868795023]
    - [1.29807567246967, -0.24272493507511367, -0.28439501899669517, -7.456430364526339e-05, 0.6073460628768779,
      -1.5698464947142634, 0.7316641219898578]
    - [0.47767171113667, 0.3817193957929232, 0.4351872572132075, -0.00014846748885749488, -1.2927420194463588, 2.842023174870628,
      -1.2180002339250773]
    cp_J_kgK:
    - [-1.324617796309271e-06, 1.3045750428633498e-06, 4.148267894157894e-06, 5.67475784725385e-05, 0.2627629773354228,
      -0.22031728648314808, 0.018473635905347435]
    - [-8.916138897082725e-07, 1.1224366373965738e-05, -3.930004947835951e-06, 3.642331485436761e-05, -0.6676422493038618,
      1.0087254020427558, -0.35206440648656107]
    - [6.254355750435684e-06, -1.442407265295202e-05, -7.544606000538917e-06, 1.3203241193259081e-05, 1.2370027794155225,
      -1.5226226199452848, 0.46779853625424006]
digest: sha256:7e5795841b3d912591a3521d9175b08edecbfcd3afe2c514a865c1bdcbc09334
