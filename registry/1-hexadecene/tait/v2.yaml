# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexadecene
model: tait
version: 2
software: sonotherm 0.2.0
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
  C: {unit: '1', values: 0.08630340951905663}
  b:
    unit: MPa
    values: [-92.40231027122799, 80.72915751602461, -0.25938558876768797]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, alpha_p_1_K: 0.000875915886953, kappa_T_1_MPa: 0.000879351930889}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224141939, alpha_p_1_K: 0.0010562897932, kappa_T_1_MPa: 0.0020899713881}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 767.297767446, alpha_p_1_K: 0.000700635902062, kappa_T_1_MPa: 0.000791614150131}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 824.147627905, alpha_p_1_K: 0.000581561549303, kappa_T_1_MPa: 0.000463884756911}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 764.320743197, alpha_p_1_K: 0.000548811127599, kappa_T_1_MPa: 0.000683791914249}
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
- {ref: 1-hexadecene/surface@2, digest: 'sha256:5a353b24bc5d7012a92fd02eb2749b76d7bfa7f2c02866ae692be99ed4e438cd'}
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
    - [1.1429782437866908e-06, -2.782955746708231e-07, 5.061560021479874e-07, -0.0004444483224320377, -0.23199567678982122,
      0.2402302560979964, -0.002416241612957227]
    - [3.71649764646234e-06, -1.413975395657328e-05, -4.00610514162182e-06, -8.669039427190978e-05, 0.04611601498821144,
      -0.3623611184762302, 0.16074742152414007]
    - [-2.164110731724255e-07, -8.261373725155546e-06, -2.119884330702487e-06, -0.00016376256678258202, 0.25182927330127164,
      -0.2339506958832696, 0.0001510421130763681]
    - [-7.949561164915306e-07, 4.427254721291058e-07, 1.8735498759678206e-06, -2.220217241096132e-06, -0.19116683161432735,
      0.19102985091555638, -0.048189201395453754]
    choice_of_form:
    - [-9.886176123502918e-06, 6.306560496739279e-08, 2.5618185192590136e-05, 2.0765607807716873e-08, -0.03209597941311973,
      0.03384168040533965, -0.008857343081074836]
    density_kg_m3:
    - [-0.6910034753739602, 0.08103516991832038, -0.0016990863696449072, 2.622969161726049e-05, 0.026992244200394682,
      -0.02260532243118534, -0.0026219774411940034]
    - [0.23361762849360312, 0.09764239919752343, -0.007235046015653938, -7.434665748397716e-05, -0.057212358261433796,
      0.057591400105301234, -0.011644280311142565]
    cp_J_kgK:
    - [5.011782168695956e-06, -9.255586323772857e-07, 5.075492400919776e-06, 0.00013390643215746648, 0.5962249664914823,
      -0.48314028751138366, 0.04412348311010701]
    - [-9.849326876648372e-07, 4.377823630533876e-06, 2.328659958136836e-07, 1.8843434729786883e-05, -0.24254215553573197,
      0.388134359241456, -0.1292133000453779]
digest: sha256:f1c58169b8f1bf213617398995b10aa42820628e2892b3afc7eea62b5e312155
