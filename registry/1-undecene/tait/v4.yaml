# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-undecene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 11, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 638.17, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [692.768254706127, -51.65495027340709, -1.560454516140529]
  C: {unit: '1', values: 0.08771322937718984}
  b:
    unit: MPa
    values: [-84.42770611201153, 72.62420583684104, 3.053670757526002]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 742.862750463, alpha_p_1_K: 0.00100513527848, kappa_T_1_MPa: 0.001068524134}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 639.552849917, alpha_p_1_K: 0.00131764799092, kappa_T_1_MPa: 0.00299364829621}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 737.076779799, alpha_p_1_K: 0.000789626651694, kappa_T_1_MPa: 0.000926849935585}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 798.633457897, alpha_p_1_K: 0.00063082127048, kappa_T_1_MPa: 0.000518156290972}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 735.242559259, alpha_p_1_K: 0.000578847382037, kappa_T_1_MPa: 0.000780472372438}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.002054, bias_pct: 0.0001341, rms_pct: 0.002896, max_abs_pct: 0.01615}
checks: {withheld_density_kg_m3_pct: 0.02754, withheld_speed_of_sound_m_s_pct: 0.1451, withheld_cp_J_kgK_pct: 0.5237}
selection: []
sources:
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-decene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-decene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-dodecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-heptene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-nonene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2089
  scatter_pct: 0.0954
  discordant: false
- subject: 1-pentadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.000456
  scatter_pct: 0.02002
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.232
  scatter_pct: 0.6569
  discordant: false
- subject: 1-tridecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-undecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.606e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-undecene/joint@2, digest: 'sha256:7887a713e07d5a1678dbfdca89aa3dec120d299dcb09c3fac43595594b0dca02'}
substance:
  critical_temperature_K: {value: 638.17, source: config}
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
    - - [1.76e-07, -3.675e-06, -6.811e-06, -2.531e-06, 1.45e-07, -9.1e-08, 2.5e-08]
      - [-4.323e-06, 2.7523e-05, 2.5086e-05, -4.79e-07, 6.77e-07, -1.12e-07, 4.2e-08]
      - [-3.931e-06, -4.537e-06, -3.006e-06, -2.978e-06, 3.14e-07, -9.0e-08, 2.4e-08]
      - [7.117e-06, 2.9267e-05, 1.031e-05, -1.435e-06, 2.46e-07, -4.9e-08, 1.2e-08]
      - [-1.6321e-05, -1.9109e-05, 3.238e-06, -9.47e-07, 1.76e-07, -3.0e-08, 5.0e-09]
      - [1.0082e-05, -3.803e-06, 1.22e-06, -3.63e-07, 8.9e-08, -1.8e-08, 3.0e-09]
      - [-1.37e-07, -6.18e-07, 2.82e-07, -1.03e-07, 3.1e-08, -8.0e-09, 1.0e-09]
      - [-5.6e-08, -8.7e-08, 5.0e-08, -2.3e-08, 9.0e-09, -3.0e-09, 1.0e-09]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [3.4902741621358704e-06, 5.3317550893342796e-05, 0.0001067539121574867, -0.0008072539392705556, -0.16631816145754638,
      0.0511337495329057, -0.026609122224762586]
    - [-0.00010890648395965358, 0.00014143894353412203, 0.0004389517286615142, -0.0012808508702470008, 0.32669689245803324,
      -1.4248356966043358, 0.3224921438397296]
    - [0.00012686415656081956, -7.747545719668444e-05, -0.00033664544699785914, 0.0004863284265410306, -1.0154978109171273,
      0.36651692437570815, 0.3137067355863832]
    - [3.307795097606667e-05, -0.00014578254305769428, -8.774116271801339e-05, 8.867287664726706e-05, 7.386358367368856,
      -8.877760275112927, 2.6630840065214985]
    - [-8.098501070969166e-05, 0.0001438296312899313, 0.00024752535978383647, -0.00020886348977488896, 1.7736745347161151,
      -2.2193679808187152, 0.6331464508389566]
    - [-3.951447606061953e-06, 1.308118764876751e-05, -6.423232307825057e-05, 3.827289286378547e-05, 0.2886052473878104,
      -0.4124474049086509, 0.15109916863523884]
    - [-7.127882476822016e-05, 6.05402485516615e-05, 0.00024245143166261345, 1.0997131440432838e-05, -0.288210424612719,
      0.3485395298599652, -0.10253354976057355]
    density_kg_m3:
    - [-0.022583713695428456, -0.7043053597679881, 0.2511746761675068, 0.00042507110375450397, -0.9133824480059091,
      1.7092569878798924, -0.6823536770805857]
    - [-1.142940523946708, 0.06036891040349559, 0.09562646026065139, 0.00010649418839443394, -0.4462618952632935,
      0.8149594761964252, -0.3335739858390256]
    - [-0.028738146148754928, -0.4058459699033136, -0.42865324110060493, 0.00011516260787043158, 3.119590294129793,
      -5.013047540985007, 1.8379590129277077]
    - [0.02610594771051527, 9.568110311093424e-06, -0.09721106354134354, 2.4675088711237693e-05, -3.404332744597622,
      3.8670254447517736, -1.080953862199679]
    - [0.004278036992569386, 0.013231033447609047, 0.003957501994959451, 3.882338716854092e-05, 1.223125792135352,
      -1.2685397759996466, 0.3299811424564609]
    - [-0.0088063227105872, -0.007844651215138162, 0.024722083945850962, 1.5304773931230237e-05, 1.7511352133142752,
      -2.1239702894007078, 0.6434886711852554]
    cp_J_kgK:
    - [5.292535647849616e-05, -1.0953685444124044e-06, -0.00012949609244326896, 8.298425142584831e-05, 0.4888370752870218,
      -0.47113316786505594, 0.07272364779011849]
    - [2.20750365407039e-05, -2.5343895639344276e-05, -0.00010787622845547087, 3.5661751710646295e-05, -0.37421806561841614,
      0.630251257560619, -0.2283359364893413]
    - [-3.092538177643403e-05, 2.2008682975501776e-05, 9.346388556153668e-05, -8.242268073728051e-06, -1.4198732721492506,
      1.695264488239449, -0.503419161460052]
    choice_of_form:
    - [0.0010586211219477172, -1.7809001393215396e-05, -0.0022369086598885033, 0.00019846717720943386, 0.27720667496430995,
      -0.2729187068057877, 0.057100234913242724]
    - [-0.00039731887019088763, -0.00016706303176157694, 0.001431635277467612, 6.598089014279335e-05, 0.18719712263728866,
      -0.18228872165895324, 0.03576929158032054]
    - [-0.00528754181882184, 0.0002125052736325317, 0.014106187831930968, 2.154651814299224e-05, -0.7423165663563104,
      0.5192986146984061, -0.03751245226027425]
    - [-0.0013230327874710662, -0.000511184577838683, 0.0036526541217260272, 3.701570757403207e-05, -3.0433346524992246,
      3.757379569488314, -1.141506942951572]
    - [-0.0026850650410918148, -0.0013274899317246766, 0.007633742582382228, -6.2218591245094954e-06, -1.6508097815185199,
      2.0256641785404437, -0.6178974663521479]
    - [-0.0006844421069533445, -0.00010339599292999839, 0.0020211503109355787, -2.1643656277590332e-05, -0.30662482621397186,
      0.36642632936324604, -0.11429624564725148]
digest: sha256:1ab58c66ab34d18f2aca0240671342004293081e918f243fefdc88205d6c018f
