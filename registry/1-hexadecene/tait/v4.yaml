# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexadecene
model: tait
version: 4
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
  C: {unit: '1', values: 0.08630340951904615}
  b:
    unit: MPa
    values: [-92.40231027098696, 80.72915751576488, -0.2593855887011749]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, alpha_p_1_K: 0.000875915886953, kappa_T_1_MPa: 0.000879351930888}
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
- {ref: 1-hexadecene/surface@4, digest: 'sha256:4a3fa1159732e63d32b889cfddc78fc5c4f8efd791d5b6e097fd445d1aa23560'}
- {ref: 1-hexadecene/isobar@3, digest: 'sha256:a5eee646698815a99e95267bd30017460cd2b39e9504fd0c53485395add0176e'}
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
    - - [5.9e-08, -1.195e-06, -3.768e-06, -2.461e-06, 1.8e-08, -1.8e-08, 1.0e-09]
      - [-6.577e-06, 2.025e-05, 2.5657e-05, -1.126e-06, 1.41e-07, -2.4e-08, 2.0e-09]
      - [-1.262e-06, 6.749e-06, 6.865e-06, -1.002e-06, 1.48e-07, -1.4e-08, 2.0e-09]
      - [-3.452e-06, -2.565e-06, 5.07e-07, -2.99e-07, 7.0e-08, -1.0e-08, 1.0e-09]
      - [-4.76e-07, -3.57e-07, 5.2e-08, -4.5e-08, 1.7e-08, -4.0e-09, 1.0e-09]
      - [-9.6e-08, -8.2e-08, 5.0e-09, -5.0e-09, 3.0e-09, -1.0e-09, 0.0]
      - [-1.8e-08, -1.6e-08, 0.0, -1.0e-09, 0.0, -0.0, 0.0]
      - [-3.0e-09, -3.0e-09, -0.0, -0.0, 0.0, -0.0, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [1.4473986199344445e-06, -3.1293051113577825e-07, 4.68321569481899e-07, -0.0004506425699672511, -0.23319933656727748,
      0.2247015302823406, 0.0045202165859550125]
    - [-4.556198356419272e-08, -4.722749126663549e-06, 1.3651614252481101e-07, -0.00020095876254358377, -0.04670788209438358,
      -0.20640644809225764, 0.0613334804422076]
    - [-3.514147449203007e-06, 5.998259906839485e-06, 2.203133460947488e-06, -0.00011773875660061117, 0.08336554522071073,
      0.03942210885963783, -0.08166416047185826]
    - [-1.9628303883361672e-06, 1.8930029520319068e-05, -4.288273783456329e-06, -8.075029693486422e-06, -2.5907224614421547,
      2.734562254458774, -0.7147089086317802]
    - [3.995549438857276e-06, -1.6935994773982483e-05, -5.6790247418537025e-06, 2.9691376666109782e-05, -0.2634468579453854,
      0.3063112095235758, -0.08055253624160977]
    choice_of_form:
    - [-9.98034069705072e-06, 6.240882836350085e-08, 2.5861908182272128e-05, 1.7098044434303335e-08, -0.03224020229567388,
      0.033986146507550184, -0.008894127346599164]
    density_kg_m3:
    - [0.017041480422314133, 0.34076222398303524, -0.33833507319655304, -0.00023679441751122435, -0.2504582889258992,
      -0.726234749288088, 0.4337587144729577]
    - [0.7444542485837732, -0.08844512775391403, -0.1337783814460691, -5.1909908465369555e-05, -0.07914212499222784,
      -0.3458169632010035, 0.20328729671874413]
    - [0.09090389443905766, 0.3118927579064052, 0.2754755704789393, -0.00011956377518663852, -0.01764679525976157,
      0.9367494234350371, -0.46816807474923766]
    cp_J_kgK:
    - [3.0667824617089363e-06, 2.1466878564283515e-06, 5.232722175320303e-06, 0.00014930923786986536, 0.47027207615310507,
      -0.2521014030776865, -0.037376965878134105]
    - [-4.87582191422965e-06, 2.1823489645169185e-05, 1.2602274404394458e-06, 7.540986574567697e-05, -1.5286436669516112,
      2.178786094132, -0.6874298241075453]
    - [6.4463289895537525e-06, -2.5866863299581825e-05, -3.2468774981310713e-06, 2.9852700017415177e-05, 4.30167160267959,
      -4.484998527200242, 1.1650330685738832]
digest: sha256:cab4fb13b9d74a845a5c48d264dff2c8ed2947a778bf74f0e6e24a3be7421653
