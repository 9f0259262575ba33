# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-octene
model: tait
version: 2
software: sonotherm 0.1.0
origins: [published, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 338.15, T_scale: 35.0, T_c: 567.09, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [676.4466272235787, -30.849499997143297, -0.619213520213044]
  C: {unit: '1', values: 0.08928248579443032}
  b:
    unit: MPa
    values: [-85.48936468349784, 74.57080293639683, 3.355781027783599]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, alpha_p_1_K: 0.00119719583236, kappa_T_1_MPa: 0.00135584223224}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, alpha_p_1_K: 0.00142144079026, kappa_T_1_MPa: 0.00250166755695}
- {T_K: 338.15, p_MPa: 50.050000000000004, density_kg_m3: 721.658030336, alpha_p_1_K: 0.000886683504919, kappa_T_1_MPa: 0.000961569774969}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 770.150066965, alpha_p_1_K: 0.000718390633405, kappa_T_1_MPa: 0.000587038600522}
- {T_K: 373.15, p_MPa: 100.0, density_kg_m3: 732.241007911, alpha_p_1_K: 0.000698987696452, kappa_T_1_MPa: 0.000747567504144}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0003913, bias_pct: 1.168e-05, rms_pct: 0.0005304,
    max_abs_pct: 0.002856}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.568e-09
  scatter_pct: 0.002539
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.674e-16
  scatter_pct: 2.735e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: 6.603e-15
  scatter_pct: 3.525e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-octene/surface@2, digest: 'sha256:15bfe7a1f1d675e571330bb30c9ff60dcb0cd41148aacbaed1dbead6f84cc9cc'}
- {ref: 1-octene/isobar@1, digest: 'sha256:a9f2cd908eac93a3ce366726947fc82024825601bc3e8ac372c64c55219cae96'}
substance:
  critical_temperature_K: {value: 567.09, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 338.15, T_scale: 35.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [-1.18e-08, -1.034e-06, -1.3984e-06, -2.717e-07, -6.98e-08, -1.531e-07, 2.12e-08]
      - [7.082e-07, 4.2139e-06, 4.3176e-06, 1.0992e-06, 6.68e-08, -1.938e-07, 2.63e-08]
      - [-1.946e-07, -3.2591e-06, -3.5131e-06, -2.84e-07, 1.07e-07, -4.36e-08, 1.37e-08]
      - [3.9727e-06, 4.6146e-06, 1.85e-07, -4.481e-07, -7.1e-09, -1.18e-08, 4.1e-09]
      - [-6.432e-07, -2.128e-07, 4.133e-07, -5.9e-09, 6.7e-09, -3.8e-09, 6.0e-10]
      - [-2.169e-07, -2.525e-07, -2.87e-08, 1.14e-08, 4.1e-09, -3.0e-10, 1.0e-10]
      - [5.16e-08, 3.21e-08, -2.18e-08, -2.3e-09, -1.0e-10, 1.0e-10, 0.0]
      - [8.8e-09, 1.03e-08, 1.5e-09, -2.0e-10, -2.0e-10, -0.0, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-2.5146520994327002e-06, 2.643756852892647e-06, -4.4541020304413403e-07, 0.00037085192290976045, 0.15544336977910478,
      -0.10304032398977127, -0.06349694131596792]
    - [-6.571827477887567e-07, 9.444634524038667e-06, 2.353574666940838e-06, 0.00011692883121541532, -0.23110867749294378,
      0.49542749490662674, -0.186473974542733]
    - [2.232606168968778e-06, 4.8012734345322315e-06, 8.686002416830498e-08, 0.00011875918844636502, -0.21351439131180883,
      0.1706591901901977, 0.019262388454592664]
    - [3.469610407378911e-07, 3.0125516796504666e-06, -2.0529167616930267e-06, -4.244733302060632e-06, -0.537601626360785,
      0.6444093688336034, -0.1940087352059101]
    choice_of_form:
    - [-4.76336361804232e-06, 2.810345345816058e-05, 1.0965567005336376e-05, 5.21231085681742e-07, -0.09958054263773661,
      0.12307692449600242, -0.03779025163085712]
    density_kg_m3:
    - [-1.177328528950088, 0.11196979383970239, -0.00158420915199394, 9.718510632020406e-06, 0.019280810206900274,
      -0.005054933919525602, -0.01966480054927106]
    - [-0.6664936304370488, -0.07254869454843832, 0.005312719613537204, 0.0001536487492355489, 0.187344182367361,
      -0.19685706487314214, 0.039482772906600246]
    cp_J_kgK:
    - [3.49535555755682e-07, 9.72426956184706e-07, -1.5813907415912163e-06, -5.328635063731951e-05, -0.38475256355688686,
      0.4016754196761967, -0.07700624567485694]
    - [1.859740690790201e-07, -1.3160449255531754e-06, -3.349593367077996e-07, -1.5212182081374112e-05, 0.09903648314083419,
      -0.17124860264823208, 0.06304578501183906]
digest: sha256:e8882cb39f72996f5340503e767ee95e70d98d52e130f1b96f48b705d5b86b9e
