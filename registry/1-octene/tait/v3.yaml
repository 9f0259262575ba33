# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-octene
model: tait
version: 3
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
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 338.15, T_scale: 35.0, T_c: 567.09, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [676.4466272235787, -30.849499997143297, -0.619213520213044]
  C: {unit: '1', values: 0.08928248628358405}
  b:
    unit: MPa
    values: [-85.48939645462764, 74.57084196314169, 3.3557692124032914]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, alpha_p_1_K: 0.00119719583236, kappa_T_1_MPa: 0.00135584224197}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, alpha_p_1_K: 0.00142144079026, kappa_T_1_MPa: 0.0025016675531}
- {T_K: 338.15, p_MPa: 50.050000000000004, density_kg_m3: 721.658030284, alpha_p_1_K: 0.000886683511273, kappa_T_1_MPa: 0.000961569775819}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 770.150067421, alpha_p_1_K: 0.000718390657821, kappa_T_1_MPa: 0.000587038604481}
- {T_K: 373.15, p_MPa: 100.0, density_kg_m3: 732.24100807, alpha_p_1_K: 0.0006989876722, kappa_T_1_MPa: 0.000747567507021}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0003913, bias_pct: 1.168e-05, rms_pct: 0.0005303,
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
  bias_pct: -1.574e-09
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
- {ref: 1-octene/surface@3, digest: 'sha256:dc3924172cef38b6543cef8082df569b839948b02a097b59cbf0df13a5798bc8'}
- {ref: 1-octene/isobar@2, digest: 'sha256:9121701fea75d524eb961e7b7d08e2da5e6bc771e8cd17565d7d22285ed28072'}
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
    - - [-1.18e-08, -1.0339e-06, -1.3984e-06, -2.716e-07, -6.98e-08, -1.531e-07, 2.12e-08]
      - [7.082e-07, 4.2138e-06, 4.3174e-06, 1.0991e-06, 6.68e-08, -1.938e-07, 2.63e-08]
      - [-1.946e-07, -3.259e-06, -3.513e-06, -2.839e-07, 1.071e-07, -4.36e-08, 1.37e-08]
      - [3.9726e-06, 4.6144e-06, 1.849e-07, -4.482e-07, -7.2e-09, -1.18e-08, 4.1e-09]
      - [-6.431e-07, -2.127e-07, 4.134e-07, -5.9e-09, 6.8e-09, -3.8e-09, 6.0e-10]
      - [-2.169e-07, -2.526e-07, -2.88e-08, 1.14e-08, 4.0e-09, -3.0e-10, 1.0e-10]
      - [5.16e-08, 3.22e-08, -2.17e-08, -2.3e-09, -0.0, 1.0e-10, 0.0]
      - [8.7e-09, 1.02e-08, 1.5e-09, -2.0e-10, -2.0e-10, -0.0, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-4.4560344482867723e-07, 1.182848638253648e-06, -2.553500976368294e-06, 0.0006452168669024599, -0.10909103746763073,
      0.32450894431129135, -0.14296252761341072]
    - [-7.6338071086443e-06, -8.294990213023239e-06, 3.3048366517141133e-06, -0.0011750590313677493, 1.3632343797313582,
      -2.4539058269368734, 0.6197442175100727]
    - [1.1931965894846114e-05, -2.05887408208679e-05, -9.077399670254463e-06, 0.00011177461270014233, 0.03468234873626651,
      -1.0886130011644322, 0.7158572277462855]
    - [-9.015009095090775e-06, 9.77168596828993e-05, 9.523151168866006e-06, -1.7470429636851159e-06, -7.683977449963713,
      9.566416643224692, -2.963757828994901]
    - [7.677737763778101e-06, 2.0721422451906868e-05, 1.5002395643467425e-05, -0.00013738289703112692, 3.5328702303687582,
      -4.372551700857472, 1.313692888445641]
    - [-9.865376022919475e-06, 5.239017939785963e-05, -9.476360181401049e-07, 1.2288932550286998e-05, 0.2938961982884996,
      -0.455794581714309, 0.1742141128616433]
    - [-1.242415463354374e-06, 8.454009114205966e-06, 7.121881278945701e-06, 2.0992628401050832e-05, -0.17742336849123622,
      0.22753417083979627, -0.06616173112631611]
    choice_of_form:
    - [-4.760326507698595e-06, 2.8086687203092705e-05, 1.0959818348491322e-05, 5.21224455328774e-07, -0.0995485957747478,
      0.12303743433365505, -0.037778078896303954]
    density_kg_m3:
    - [-0.10208104064516081, 0.58628532721647, -0.1271933222320443, -0.0008387042598689129, -0.1515943519205102,
      -0.9047360790552844, 0.5609716972283635]
    - [1.3311901587695767, -0.06094410111365386, -0.07252879718228357, -0.00023208288135937515, 0.31435610962740296,
      -1.1235998907077756, 0.5482523979769058]
    - [0.24538450215898214, 0.23606185685040315, 0.21611520659150324, 0.0001925453430227428, -1.6855909601931114,
      4.274760105911106, -1.8494162578201905]
    cp_J_kgK:
    - [5.721722418663778e-07, 5.080419784404933e-07, -1.7538631675415183e-06, -6.241305299153999e-05, -0.3672970693034105,
      0.3511317112899699, -0.055068211696106976]
    - [-1.2095920245423966e-06, 8.521733597949933e-06, 1.9827526160317146e-06, 8.198491503648965e-05, -0.7070319022970988,
      1.1345239599837689, -0.40447849447042344]
    - [2.4208753592742376e-06, -1.5701812143676644e-05, -1.8935203860211072e-06, -5.270766926670475e-06, 1.9215430884055924,
      -2.371951818981608, 0.728327534828381]
digest: sha256:126f9266fe16e2afa3e627fd80a9b05811435868a61c169f4a7a7652adc90157
